import type { OptionRules } from "@wend/async/internal";
import { MismatchError } from "@wend/kernel";
import {
  checkMatching,
  isColumns,
  isFunction,
  isSelector,
  type Matching,
  type Selector,
} from "../matching/matching.js";

/** @internal The checked arguments of `lookUp`. */
export interface Spec extends Matching {
  readonly from: Selector | undefined;
  readonly populate?: unknown;
}

/** A symbol, since any string could be a field's name in a description. It is the same in every copy of Wend. */
const SPEC: symbol = /* @__PURE__ */ Symbol.for("wend.lookUp");

const ownRules: OptionRules = {
  missing: ['a function of the key, or "drop"', (value) => value === "drop" || isFunction(value)],
  populate: ["a description", (value) => typeof value === "object" && value !== null],
};

/** @internal Checks the arguments of `lookUp`, whose first may be left out. */
export function makeLookUp(given: readonly unknown[]): unknown {
  const hasFrom = isFunction(given[1]) || !isFunction(given[0]);
  const [from, loader, options = {}, surplus] = hasFrom ? given : [undefined, ...given];
  const order = "the order is from, loader, options";
  if (!isFunction(loader)) throw new MismatchError("a loader", loader, [], order);
  if (from !== undefined && !isSelector(from))
    throw new MismatchError("a list of properties, a property or a function", from, [], order);
  if (surplus !== undefined) throw new MismatchError("no more arguments", surplus, [], order);
  const matching = checkMatching("lookUp", loader, options, ownRules);
  if (isColumns(from) && isColumns(matching.by) && from.length !== matching.by.length)
    throw new MismatchError(`${from.length} columns`, matching.by.length, ["by"], "list one for each column of from");
  return { [SPEC]: Object.assign(matching, { from }) };
}

/** @internal The Spec of what `lookUp` gave, or `undefined` for any other value. */
export function specOf(value: unknown): Spec | undefined {
  return Object(value)[SPEC];
}
