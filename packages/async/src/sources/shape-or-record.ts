import { tryResult } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import type { CallOptions } from "@wend/quota/internal";
import { checkOptionValues } from "@wend/quota/internal";
import { isOnlyShape, mayBeShape } from "./shape-first.js";

const OPTION_NAMES: readonly string[] = ["concurrency", "limiter", "signal", "onProgress", "drain"];

/** Whether it has one of a Traversable's optional members too, which is more than a coincidence. */
function isSurelyShape({ open, filterable, nonEmpty, pathOf, map }: Record<string, unknown>): boolean {
  if (typeof open !== "function") return false;
  return filterable === true || nonEmpty === true || typeof pathOf === "function" || typeof map === "function";
}

function readsAsOptions(value: unknown): boolean {
  if (value === undefined) return true;
  if (!tryResult(() => checkOptionValues(value as CallOptions)).ok) return false;
  return !Object.keys(value as object).length || OPTION_NAMES.some((name) => name in (value as object));
}

/**
 * @internal Tells `(shape, source)` from `(record, options)`, for a function such as `all`, which has no callback whose
 * position would show which is meant.
 */
export function startsWithShape(given: readonly unknown[]): boolean {
  const [first, second, third] = given;
  if (!mayBeShape(first) || Symbol.iterator in first) return false;
  if (given.length < 2) return isOnlyShape(first);
  if (Object.values(first).some(isThenable)) return false;
  return third !== undefined || isSurelyShape(Object(first)) || !readsAsOptions(second);
}
