import type { Foldable } from "@wend/core";

/** @internal Tells whether a value may be a shape. A record with a function called `walk` may be one too. */
export function mayBeShape(value: unknown): value is Foldable {
  return typeof (value as Foldable | undefined)?.walk === "function";
}

/**
 * @internal Whether a value is surely a shape, and not a record of data: its `walk` takes two parameters, and it has
 * `open` too or no other key.
 */
export function isOnlyShape(value: Foldable): boolean {
  return value.walk.length === 2 && ("open" in value || Object.keys(value).length < 2);
}

/** @internal The arguments of an entry point that takes a callback. None has been checked. */
export type Call = readonly [shape: Foldable | undefined, source?: unknown, f?: unknown, options?: unknown];

/** @internal Puts each argument in its place. The callback's position tells a shape from a record that looks like one. */
export function callOf(given: readonly unknown[]): Call {
  const [first, second, third] = given;
  const shaped =
    mayBeShape(first) && (typeof second !== "function" || typeof third === "function" || isOnlyShape(first));
  return (shaped ? given : [undefined, ...given]) as unknown as Call;
}
