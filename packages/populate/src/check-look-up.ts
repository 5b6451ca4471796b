import { checkFields, isLimit, type Loader } from "@wend/async/internal";
import { MismatchError } from "@wend/kernel";

/** @internal A property, or a function of the object. */
export type Selector = PropertyKey | ((object: unknown) => unknown);

/** @internal Gives what a key is compared by. */
export type Identity = (key: unknown) => unknown;

/** @internal The checked arguments of `lookUp`. */
export interface Spec {
  readonly from: Selector | undefined;
  readonly loader: Loader;
  readonly by?: Selector | undefined;
  readonly inOrder?: boolean | undefined;
  readonly many?: boolean | undefined;
  readonly missing?: ((key: unknown) => unknown) | "drop" | undefined;
  readonly populate?: unknown;
  readonly size?: number | undefined;
  readonly dedupe?: Identity | undefined;
}

/** A symbol, since every text is a field's name in a description. It is the same in every copy of Wend. */
const SPEC: symbol = /* @__PURE__ */ Symbol.for("wend.lookUp");

const isFunction = (value: unknown): boolean => typeof value === "function";
const isBoolean = (value: unknown): boolean => typeof value === "boolean";
const isSelector = (value: unknown): boolean => ["string", "number", "symbol", "function"].includes(typeof value);

const rules: Readonly<Record<string, readonly [expected: string, test: (value: unknown) => boolean]>> = {
  by: ["a property or a function of the row", isSelector],
  inOrder: ["a boolean", isBoolean],
  many: ["a boolean", isBoolean],
  missing: ['a function of the key, or "drop"', (value) => value === "drop" || isFunction(value)],
  populate: ["a description", (value) => typeof value === "object" && value !== null],
  size: ["a positive integer", isLimit],
  dedupe: ["a function that gives a key's identity, such as String", isFunction],
};

function checkLookUpOptions(given: unknown): Partial<Spec> {
  const names = Object.keys(rules);
  const options = checkFields(given, "options", names, [], `lookUp takes ${names.join(", ")}`);
  for (const [name, [expected, test]] of Object.entries(rules))
    if (options[name] !== undefined && !test(options[name])) throw new MismatchError(expected, options[name], [name]);
  if (options.inOrder && options.by !== undefined)
    throw new MismatchError(
      "either by or inOrder",
      options.by,
      ["by"],
      "keep by, unless the rows are in the keys' order",
    );
  if (options.many && options.missing)
    throw new MismatchError("no missing beside many", options.missing, ["missing"], "a key with no rows gives []");
  return Object.fromEntries(names.map((name) => [name, options[name]]));
}

/** @internal Checks the arguments of `lookUp`, whose first may be left out. */
export function makeLookUp(given: readonly unknown[]): unknown {
  const hasFrom = isFunction(given[1]) || !isFunction(given[0]);
  const [from, loader, options = {}, surplus] = hasFrom ? given : [undefined, ...given];
  const order = "the order is from, loader, options";
  if (!isFunction(loader)) throw new MismatchError("a loader", loader, [], order);
  if (from !== undefined && !isSelector(from)) throw new MismatchError("a property or a function", from, [], order);
  if (surplus !== undefined) throw new MismatchError("no more arguments", surplus, [], order);
  return { [SPEC]: { ...checkLookUpOptions(options), from, loader } };
}

/** @internal The Spec of what `lookUp` gave, or `undefined` for any other value. */
export function specOf(value: unknown): Spec | undefined {
  return Object(value)[SPEC];
}
