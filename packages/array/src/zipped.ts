import { type Applicative, type Callback, type Contents, defineEffect, runCallbacks } from "@wend/core";
import { type ArrayEffect, expects, halts, type List } from "./array-effect.js";

/**
 * Zipping no lists gives one that never ends, which an array cannot be. So it is an array of one value with this
 * hidden mark, and repeats when it is zipped again.
 */
const REPEATS: symbol = /* @__PURE__ */ Symbol.for("wend.zipped.repeats");

function repeating(list: unknown[]): unknown[] {
  return Object.defineProperty(list, REPEATS, { value: true });
}

function map(list: List, f: (value: unknown) => unknown): List {
  const values = Array.from(list, f);
  return REPEATS in list ? repeating(values) : values;
}

function collect(contents: Contents, f: Callback): unknown[] {
  const lists = runCallbacks(contents, f, { expects, halts, map }) as List[];
  const row = (i: number): unknown => contents.rebuild(lists.map((list) => list[REPEATS in list ? 0 : i]));
  const length = lists.reduce((least, list) => (REPEATS in list ? least : Math.min(least, list.length)), Infinity);
  if (length === Infinity) return repeating([row(0)]);
  return Array.from({ length }, (_, i) => row(i));
}

/**
 * Each callback gives a list, and the result has a container of the first values, one of the second values, and so
 * on to the end of the shortest list. An empty container gives a list of one empty container.
 *
 * @example
 * sequence(records, zipped, { id: [1, 2], name: ["a", "b", "c"] });
 * // => [{ id: 1, name: "a" }, { id: 2, name: "b" }]
 */
export const zipped: Applicative<ArrayEffect> = /* @__PURE__ */ defineEffect<ArrayEffect>({ collect, expects, halts });
