import { builtInName, isPlainObject, type Level, pathTo, type Slot } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import type { AnywhereOptions } from "./anywhere-options.js";
import { isKey, nameOf } from "./key.js";
import { isYesFrom, matcherOf, type Test } from "./matcher.js";

/** @internal What an `anywhere` looks for, and where. */
export interface Query {
  readonly test: Test;
  readonly enter: ((instance: object) => boolean) | undefined;
  readonly skip: ((value: unknown, key: unknown) => boolean) | undefined;
}

/** @internal The fix for a cycle that a search runs into. */
export const SKIP_THE_LINK = 'pass anywhere the keys that lead back, as in { skip: ["parent"] }';

function skipTest(skip: AnywhereOptions["skip"]): Query["skip"] {
  if (skip === undefined) return undefined;
  if (typeof skip === "function") return (value, key) => isYesFrom("skip test", skip(value, key));
  if (!Array.isArray(skip) || !skip.every(isKey))
    throw new MismatchError("a list of keys or a function", skip, ["skip"], 'write it as in { skip: ["parent"] }');
  const names = new Set<unknown>(skip.map(nameOf));
  return (_value, key) => names.has(nameOf(key));
}

/** @internal Checks the arguments of `anywhere`. */
export function queryOf(guard: unknown, options: AnywhereOptions): Query {
  const test = matcherOf(guard);
  const fix = "pass { enter } or { skip }";
  if (typeof options !== "object" || !options || Symbol.iterator in options)
    throw new MismatchError("options", options, [], fix);
  // A wider object may hold an option beside other keys. One that holds only other keys is a mistake.
  const [other] = "enter" in options || "skip" in options ? [] : Object.keys(options);
  if (other !== undefined) throw new MismatchError("an option of anywhere", other, [], fix);
  const { enter, skip } = options;
  if (enter !== undefined && typeof enter !== "function") throw new MismatchError("a function", enter, ["enter"]);
  return { test, enter: enter && ((instance) => isYesFrom("test of enter", enter(instance))), skip: skipTest(skip) };
}

/** @internal How an object's children are found, if it is one that is searched. */
export function kindOf(value: object, { enter }: Query): "array" | "object" | "map" | undefined {
  if (Array.isArray(value)) return "array";
  if (isPlainObject(value)) return "object";
  if ((value as Map<unknown, unknown>)[Symbol.toStringTag] === "Map") return "map";
  return enter?.(value) ? "object" : undefined;
}

/**
 * @internal Refuses to start a search at an instance that it would not enter, where that was surely meant to be
 * searched: the whole source, or a promise or an object of the user's class that a step singles out. Any element of a
 * container, and a value such as a Date, is just a leaf.
 */
export function checkStart(value: unknown, query: Query, level: Level, slot: Slot): void {
  if (typeof value !== "object" || !value || kindOf(value, query)) return;
  if (level.up) {
    const isElement = level.casing || Array.isArray(level.source);
    if (isElement || (!isThenable(value) && (query.enter || builtInName(value)))) return;
  }
  if (query.test(value, slot, level, slot)) return;
  const fix = isThenable(value) ? "await it first" : "pass { enter } to search the instances of a class";
  throw new MismatchError("an array, a plain object or a Map", value, pathTo(level, slot), fix);
}
