// How `anywhere`, `nodes`, a property step, `rewrite` and `populate` copy a container that they only pass through.
// The rule: the copy has the container's class, and its own enumerable properties. That of a built-in class, such as a
// Map or an Error, has its other own properties too. docs/focus.md tells users under "What is copied".

import { MismatchError } from "@wend/kernel";
import { builtInName } from "./built-in.js";
import { hasProperty } from "./has-property.js";
import type { Slots } from "./level.js";

const MAKE_IT_PLAIN = "convert it to a plain object first";

/** The built-in classes, beside arrays, whose hidden state can be copied, each with how. */
const copyState: Readonly<Record<string, (original: never) => object>> = {
  Date: (date: Date) => new Date(date),
  RegExp: (pattern: RegExp) => new RegExp(pattern),
  Map: (map: Map<unknown, unknown>) => new Map(map),
  Set: (set: Set<unknown>) => new Set(set),
  Error: ({ stack }: Error) => Object.assign(new Error(), { stack }),
};

function isEnumerable(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

/** Gives a copy the prototype of its original. Call it last, so that copying properties triggers no setter. */
export function withPrototypeOf(original: object, copy: object): Slots {
  const prototype: object | null = Object.getPrototypeOf(original);
  return (prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype)) as Slots;
}

/** Properties that are not enumerable come along here, since an Error's `message` and `cause` are such. */
function withPropertiesOf(original: object, keys: readonly PropertyKey[], copy: object): Slots {
  for (const key of keys) {
    const value = (original as Slots)[key];
    const enumerable = isEnumerable(original, key);
    if (Object.hasOwn(copy, key)) (copy as Slots)[key] = value;
    else Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
  }
  return withPrototypeOf(original, copy);
}

/**
 * Whether an array is plain and has no extra properties. Counting its values is far quicker than listing its keys. A
 * hole and an extra property would cancel out in that count, so an array that may have holes gives `false`.
 */
function hasOnlyElements(array: readonly unknown[]): boolean {
  return (
    Object.getPrototypeOf(array) === Array.prototype &&
    Object.values(array).length === array.length &&
    !array.includes(undefined) &&
    !Object.getOwnPropertySymbols(array).some((symbol) => isEnumerable(array, symbol))
  );
}

/** Gives a new array of elements the class and the other properties of `original`. */
export function likeArray(original: readonly unknown[], elements: unknown[]): unknown[] {
  if (hasOnlyElements(original)) return elements;
  const keys = Reflect.ownKeys(original);
  // An array lists its indexes first, and then `length`.
  return withPropertiesOf(original, keys.slice(keys.indexOf("length") + 1), elements) as unknown as unknown[];
}

/** Whether a Map's entries are in the built-in Map itself. Those of Vue's, MobX's and immer's are somewhere else. */
function holdsOwnEntries(map: object): boolean {
  try {
    return Reflect.get(Map.prototype, "size", map) === Reflect.get(map, "size");
  } catch {
    return false;
  }
}

/** Gives a new Map the class and the properties of `original`, unless that class would not read the new entries. */
export function likeMap(original: object, entries: Map<unknown, unknown>): unknown {
  return holdsOwnEntries(original) ? withPropertiesOf(original, Reflect.ownKeys(original), entries) : entries;
}

/** An array's elements in a plain array, with the same holes. No `slice` or constructor of a library's own array is run. */
function elementsOf(array: readonly unknown[]): unknown[] {
  if (Object.getPrototypeOf(array) === Array.prototype) return Array.prototype.slice.call(array);
  const elements: unknown[] = new Array(array.length);
  for (let i = 0; i < elements.length; i++) if (i in array) elements[i] = array[i];
  return elements;
}

/** A copy of an array's elements and its prototype, and of nothing else. That is all that the step `arrays` keeps. */
export function copyElements(array: readonly unknown[]): unknown[] {
  if (Object.getPrototypeOf(array) === Array.prototype) return Array.prototype.slice.call(array);
  return Object.setPrototypeOf(Array.from(array), Object.getPrototypeOf(array));
}

/** A copy of a container, by the rule above. */
export function shallowCopy(original: object): Slots {
  if (Array.isArray(original)) return likeArray(original, elementsOf(original)) as unknown as Slots;
  if (Object.getPrototypeOf(original) === Object.prototype) return { ...original };
  const copy = copyState[builtInName(original) ?? ""]?.(original as never);
  return copy
    ? withPropertiesOf(original, Reflect.ownKeys(original), copy)
    : withPrototypeOf(original, { ...original });
}

/** Tells whether a copy would have the state that a built-in class hides, as that of a Promise or a URL would not. */
function isCopyable(object: object): boolean {
  const name = builtInName(object);
  return !name || name === "Array" || name in copyState;
}

/**
 * A copy of an object in which `keys` can be assigned. It throws if a key is a getter of the object's class. Calling
 * the setter could change state that the copy shares with the source, and the class's methods would not see an own
 * property that shadowed the getter.
 */
export function writableCopy(object: object, keys: readonly PropertyKey[]): Slots {
  if (!isCopyable(object)) throw new MismatchError("an object that can be copied", object, [], MAKE_IT_PLAIN);
  const copy = shallowCopy(object);
  for (const key of keys) {
    if (Object.hasOwn(copy, key)) continue;
    if (!Object.hasOwn(object, key) && hasProperty(object, key)) {
      const fix = `its ${String(key)} is a getter, which can only be read, so ${MAKE_IT_PLAIN}`;
      throw new MismatchError("an object with own properties to write to", object, [], fix);
    }
    Object.defineProperty(copy, key, { writable: true, enumerable: true, configurable: true });
  }
  return copy;
}
