import type { Foldable } from "@wend/core";

/** @internal Tells whether a value may be a shape. A record with a function called `walk` may be one too. */
export function mayBeShape(value: unknown): value is Foldable {
  return typeof (value as Foldable | undefined)?.walk === "function";
}

/** @internal The arguments of an entry point that takes a callback. None has been checked. */
export type Call = readonly [shape: Foldable | undefined, source?: unknown, f?: unknown, options?: unknown];

/** @internal Puts each argument in its place. The callback's position tells a shape from a record that looks like one. */
export function callOf(given: readonly unknown[]): Call {
  const shaped = mayBeShape(given[0]) && (typeof given[1] !== "function" || typeof given[2] === "function");
  return (shaped ? given : [undefined, ...given]) as unknown as Call;
}
