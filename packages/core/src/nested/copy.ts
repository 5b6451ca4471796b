import { builtInName } from "./built-in.js";
import type { Slots } from "./level.js";

/** The built-in classes whose hidden state can be copied, each with how. */
const copyState: Readonly<Record<string, (original: never) => object>> = {
  Array: (array: unknown[]) => Array.from(array),
  Date: (date: Date) => new Date(date),
  RegExp: (pattern: RegExp) => new RegExp(pattern),
  Map: (map: Map<unknown, unknown>) => new Map(map),
  Set: (set: Set<unknown>) => new Set(set),
  Error: ({ stack }: Error) => Object.assign(new Error(), { stack }),
};

/** Gives a copy the prototype of its original. That comes last, so that no setter sees the copying. */
export function withPrototypeOf(original: object, copy: object): Slots {
  const prototype: object | null = Object.getPrototypeOf(original);
  return (prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype)) as Slots;
}

/** Properties that are not enumerable come along here, since an Error's `message` and `cause` are such. */
function copyBuiltIn(original: object, copy: object): Slots {
  for (const key of Reflect.ownKeys(original)) {
    const value = (original as Slots)[key];
    const enumerable = Object.prototype.propertyIsEnumerable.call(original, key);
    if (Object.hasOwn(copy, key)) (copy as Slots)[key] = value;
    else Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
  }
  return withPrototypeOf(original, copy);
}

/** A copy of an array's elements and its prototype. No `slice` or constructor of a library's own array is run. */
export function copyElements(array: readonly unknown[]): unknown[] {
  if (Object.getPrototypeOf(array) === Array.prototype) return Array.prototype.slice.call(array);
  return Object.setPrototypeOf(Array.from(array), Object.getPrototypeOf(array));
}

/** Tells whether a copy would have the state that a built-in class hides, as that of a Promise or a URL would not. */
export function isCopyable(object: object): boolean {
  const name = builtInName(object);
  return !name || name in copyState;
}

/** A copy of an object's own enumerable properties and its prototype, and of a built-in's state if it `isCopyable`. */
export function shallowCopy(original: object): Slots {
  // Counting its values is the quickest way to learn that an array has no other properties.
  if (Array.isArray(original) && Object.values(original).length === original.length && !original.includes(undefined))
    return copyElements(original) as unknown as Slots;
  if (Object.getPrototypeOf(original) === Object.prototype) return { ...original };
  const copy = copyState[builtInName(original) ?? ""];
  return copy ? copyBuiltIn(original, copy(original as never)) : withPrototypeOf(original, { ...original });
}
