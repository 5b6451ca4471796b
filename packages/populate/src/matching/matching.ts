import {
  type BatchLimits,
  checkFields,
  checkWeightOptions,
  isBoolean,
  isLimit,
  type Loader,
  type OptionRules,
  weightRules,
} from "@wend/async/internal";
import { isPlainObject } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";

/** @internal Finds a key in an object: a property, a property for each column, or a function of the object. */
export type Selector = PropertyKey | readonly PropertyKey[] | ((object: unknown) => unknown);

/** @internal Gives what a key is compared by. */
export type Dedupe = (key: unknown) => unknown;

/** @internal How a loader is asked, and how its rows are matched to the keys. `lookUp` and `batched` share all of it. */
export interface Matching extends BatchLimits {
  readonly loader: Loader;
  readonly by?: Selector | undefined;
  readonly inOrder?: boolean | undefined;
  readonly many?: boolean | undefined;
  readonly missing?: ((key: unknown) => unknown) | "drop" | undefined;
  readonly dedupe?: Dedupe | undefined;
}

/** @internal Marks the functions that `batched` gives. It is the same in every copy of Wend. */
export const BATCHED: symbol = /* @__PURE__ */ Symbol.for("wend.batched");

/** @internal */
export function isFunction(value: unknown): boolean {
  return typeof value === "function";
}

function isName(value: unknown): boolean {
  return ["string", "number", "symbol"].includes(typeof value);
}

/** @internal */
export function isColumns(selector: unknown): selector is readonly PropertyKey[] {
  return Array.isArray(selector);
}

/** @internal */
export function isAbsent(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** @internal Whether a key is a tuple or a plain object. */
export function hasParts(key: unknown): key is object {
  return typeof key === "object" && key !== null && (Array.isArray(key) || isPlainObject(key));
}

/** @internal The key that some columns make. If one of them is undefined or null, so is the key. */
export function keyOfColumns(parts: unknown[]): unknown {
  return parts.includes(undefined) ? undefined : parts.includes(null) ? null : parts;
}

/** @internal */
export function isSelector(value: unknown): boolean {
  return isColumns(value) ? value.length > 0 && value.every(isName) : isName(value) || isFunction(value);
}

const commonRules: OptionRules = {
  by: ["a property, a list of properties or a function of the row", isSelector],
  inOrder: ["a boolean", isBoolean],
  many: ["a boolean", isBoolean],
  missing: ["a function of the key", isFunction],
  size: ["a positive integer", isLimit],
  dedupe: ["a function that gives what a key is compared by, such as String", isFunction],
};

/** @internal Checks a loader and the options of the function `name`, which has `ownRules` beside the shared ones. */
export function checkMatching(name: string, loader: unknown, given: unknown, ownRules: OptionRules): Matching {
  if (BATCHED in Object(loader)) {
    const fix = `what batched gives takes one key, so give ${name} the loader that you gave to batched`;
    throw new MismatchError("a loader that takes an array of keys", loader, [], fix);
  }
  const rules = { ...commonRules, ...weightRules, ...ownRules };
  const names = Object.keys(rules);
  const options = checkFields(given, "options", names, [], `${name} takes ${names.join(", ")}`);
  for (const [option, [expected, test]] of Object.entries(rules))
    if (options[option] !== undefined && !test(options[option]))
      throw new MismatchError(expected, options[option], [option]);
  checkWeightOptions(options);
  const { by, inOrder, many, missing } = options;
  if (inOrder && by !== undefined)
    throw new MismatchError("either by or inOrder", by, ["by"], "keep by, unless the rows are in the keys' order");
  if (many && missing)
    throw new MismatchError("no missing beside many", missing, ["missing"], "a key with no rows gives []");
  // Unlike a spread, this gives every result the same hidden class, which keeps the code that reads them fast.
  return Object.assign(
    { loader: loader as Loader },
    Object.fromEntries(names.map((option) => [option, options[option]])),
  );
}
