import { builtInName, hasProperty, type Slots, shallowCopy, writableCopy } from "@wend/core/internal";
import { CycleError, MismatchError } from "@wend/kernel";
import { Ancestors, isThenable, locateError, setOwn } from "@wend/kernel/internal";
import { isAbsent } from "../matching/matching.js";
import { propertyIn } from "./field.js";
import { checkIsData } from "./not-data.js";
import type { Plan } from "./plan.js";
import { pathOf, type Trail } from "./trail.js";

function copyInstance(object: object, { fields, parts, entities }: Plan, trail: Trail): Slots {
  const kind = builtInName(object);
  if (isThenable(object)) throw new MismatchError("an object or an array", object, pathOf(trail), "await it first");
  if (Symbol.iterator in object || (kind && !kind.endsWith("Error"))) {
    if (Symbol.asyncIterator in object) checkIsData(object, trail);
    const fix = "for the elements of another container, put a shape first, such as maps or a focus";
    throw new MismatchError("an object or an array", object, pathOf(trail), fix);
  }
  const present = parts.flatMap(([name]) =>
    hasProperty(object, name) && !isAbsent((object as Slots)[name]) ? [name] : [],
  );
  try {
    const copy = writableCopy(object, [...present, ...fields.map(({ name }) => name)]);
    entities.adapt(copy, object as Slots);
    return copy;
  } catch (error) {
    throw locateError(error, pathOf(trail));
  }
}

function gatherObject(value: unknown, plan: Plan, trail: Trail): unknown {
  if (isAbsent(value)) return value;
  if (typeof value !== "object") {
    const fix = "a plain object in a description goes into the data, and a lookUp replaces a key";
    throw new MismatchError("an object or an array", value, pathOf(trail), fix);
  }
  const { fields, parts } = plan;
  const isPlain = Object.getPrototypeOf(value) === Object.prototype;
  const copy = isPlain ? plan.copy(value) : copyInstance(value, plan, trail);
  let hasData = false;
  for (const field of fields) {
    if (field.want(value, copy, trail)) hasData = true;
    // The fields are in the order of the description, whichever loader answers first.
    if (fields.length > 1) setOwn(copy, field.name, null);
  }
  for (const [name, inner] of parts) {
    const part = propertyIn(value, name, trail);
    if (part !== undefined) hasData = true;
    if (!isAbsent(part)) copy[name] = gather(part, inner, { up: trail, key: name });
  }
  if (!hasData) checkIsData(value, trail);
  return copy;
}

function copyOf(array: readonly unknown[]): unknown[] {
  return shallowCopy(array) as unknown as unknown[];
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
    const copy = copyOf(array);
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
    if (!isAbsent(element)) copy[key] = Array.isArray(element) ? enter(element, own) : gatherObject(element, plan, own);
  }
  return result;
}

/** @internal Copies the objects that a plan applies to, and tells each of its lookUps about each of them. */
export function gather(value: unknown, plan: Plan, trail: Trail): unknown {
  if (!Array.isArray(value)) return gatherObject(value, plan, trail);
  if (value.some(Array.isArray)) return gatherArrays(value, plan, trail);
  const copy = copyOf(value);
  for (let key = 0; key < copy.length; key++)
    if (!isAbsent(copy[key])) copy[key] = gatherObject(copy[key], plan, { up: trail, key });
  return copy;
}
