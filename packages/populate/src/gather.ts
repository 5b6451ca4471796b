import { builtInName, hasProperty, type Slots, writableCopy } from "@wend/core/internal";
import { CycleError, MismatchError } from "@wend/kernel";
import { Ancestors, isThenable, locateError } from "@wend/kernel/internal";
import type { Plan } from "./plan.js";
import { pathOf, type Trail } from "./trail.js";

function copyInstance(object: object, { fields, parts }: Plan, trail: Trail): Slots {
  const kind = builtInName(object);
  if (isThenable(object)) throw new MismatchError("an object or an array", object, pathOf(trail), "await it first");
  if (Symbol.iterator in object || (kind && !kind.endsWith("Error"))) {
    const fix = "for the elements of another container, put a shape first, such as maps or a focus";
    throw new MismatchError("an object or an array", object, pathOf(trail), fix);
  }
  const present = parts.flatMap(([name]) => (partOf(object, name) === undefined ? [] : [name]));
  try {
    return writableCopy(object, [...present, ...fields.map(({ name }) => name)]);
  } catch (error) {
    throw locateError(error, pathOf(trail));
  }
}

/** It is `undefined` for a part that is missing or null. */
function partOf(object: object, name: PropertyKey): unknown {
  return (hasProperty(object, name) ? (object as Slots)[name] : undefined) ?? undefined;
}

function gatherObject(value: unknown, plan: Plan, trail: Trail): unknown {
  if (value === null || value === undefined) return value;
  if (typeof value !== "object") {
    const fix = "a plain object in a description goes into the data, and a lookUp replaces a key";
    throw new MismatchError("an object or an array", value, pathOf(trail), fix);
  }
  const isPlain = Object.getPrototypeOf(value) === Object.prototype;
  const copy = isPlain ? plan.copy(value) : copyInstance(value, plan, trail);
  for (const field of plan.fields) field.want(value, copy, trail);
  for (const [name, inner] of plan.parts) {
    const part = partOf(value, name);
    if (part !== undefined) copy[name] = gather(part, inner, { up: trail, key: name });
  }
  return copy;
}

/** An array whose elements are being gathered into its copy. */
interface Open {
  readonly copy: unknown[];
  readonly trail: Trail;
  next: number;
}

/** Arrays in arrays are gone through from a stack of its own, so that any depth is safe. */
function gatherArrays(outermost: readonly unknown[], plan: Plan, trail: Trail): unknown[] {
  const ancestors = new Ancestors();
  const stack: Open[] = [];
  const enter = (array: readonly unknown[], own: Trail): unknown[] => {
    if (!ancestors.enter(array)) throw new CycleError(pathOf(own));
    const copy = [...array];
    stack.push({ copy, trail: own, next: 0 });
    return copy;
  };
  const result = enter(outermost, trail);
  for (let open = stack.at(-1); open; open = stack.at(-1)) {
    const { copy } = open;
    if (open.next === copy.length) {
      stack.pop();
      ancestors.leave();
      continue;
    }
    const key = open.next++;
    const element = copy[key];
    const own: Trail = { up: open.trail, key };
    copy[key] = Array.isArray(element) ? enter(element, own) : gatherObject(element, plan, own);
  }
  return result;
}

/** @internal Copies the objects that a plan applies to, and tells each of its lookUps about each of them. */
export function gather(value: unknown, plan: Plan, trail: Trail): unknown {
  if (!Array.isArray(value)) return gatherObject(value, plan, trail);
  if (value.some(Array.isArray)) return gatherArrays(value, plan, trail);
  const copy: unknown[] = new Array(value.length);
  for (let key = 0; key < copy.length; key++) copy[key] = gatherObject(value[key], plan, { up: trail, key });
  return copy;
}
