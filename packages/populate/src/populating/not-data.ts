// A key that is absent gives null. These checks tell when it is absent because the object or the name is a mistake.

import { hasProperty, type Slots } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import { pathOf, type Trail } from "./trail.js";

/** What runs the queries of Kysely, TypeORM, MikroORM, Mongoose and the MongoDB driver. */
const RUNNERS: readonly string[] = ["getMany", "getResultList", "execute", "exec", "toArray"];

function howToGetData(object: Slots, isElement: boolean): string | undefined {
  if (isThenable(object)) return "await it first";
  if (Symbol.asyncIterator in object)
    return "collect its items into an array first, or populate each array that batches(source, size) gives";
  if (Symbol.iterator in object) return "put a shape first, such as iterables";
  if (Array.isArray(object.rows) && ("rowCount" in object || "affectedRows" in object)) return "pass its rows";
  // An entity in a list may well have such a method, and lack an optional key.
  const runner = isElement ? undefined : RUNNERS.find((name) => typeof object[name] === "function");
  return runner && `it looks like a query that has not run, so pass what await query.${runner}() gives`;
}

/** @internal Throws if an object in which no key was found is not data at all, but a promise or an unrun query, say. */
export function checkIsData(object: object, trail: Trail): void {
  const fix = howToGetData(object as Slots, typeof trail !== "function" && typeof trail.key === "number");
  if (fix) throw new MismatchError("an object or an array that holds data", object, pathOf(trail), fix);
}

/** @internal Throws if a name that the object lacks was meant as a path, as "user.id" is when it has a `user`. */
export function checkIsNoPath(object: object, name: PropertyKey, trail: Trail): void {
  const end = typeof name === "string" ? name.search(/[.[]/) : -1;
  if (end < 0) return;
  const first = (name as string).slice(0, end);
  const part = hasProperty(object, first) ? (object as Slots)[first] : undefined;
  if (typeof part !== "object" || part === null) return;
  const fix = `a name is not a path. To add a field inside ${first}, write { ${first}: { ... } }. To read a key there, pass a function as from`;
  throw new MismatchError("the name of one property", name, pathOf(trail), fix);
}
