import { type Applicative, defineApplicative, type Effect } from "@wend/core";
import { none, type Option, some } from "@wend/kernel";
import { assertEqual } from "../runner/assertions.js";

// Textbook effects, so that a law about a shape rests on no other package.

/** @internal */
export type Logged = readonly [log: readonly unknown[], value: unknown];

/** @internal Keeps the order of the effects. */
export const logging: Applicative = /* @__PURE__ */ defineApplicative<Effect>({
  of: (value): Logged => [[], value],
  map2: (a: Logged, b: Logged, f): Logged => [[...a[0], ...b[0]], f(a[1], b[1])],
});

/** @internal Fails fast. */
export const failing: Applicative = /* @__PURE__ */ defineApplicative<Effect>({
  of: some,
  map2: (a: Option<unknown>, b: Option<unknown>, f) => (a.some && b.some ? some(f(a.value, b.value)) : none),
  halts: (option: Option<unknown>) => !option.some,
});

/** @internal Runs later, and nests as deep as it was combined. */
export const deferring: Applicative = /* @__PURE__ */ defineApplicative<Effect>({
  of: (value) => () => value,
  map2: (a: () => unknown, b: () => unknown, f) => () => f(a(), b()),
});

/** @internal A callback for `logging` that logs each element. */
export function logged(f: (element: unknown) => unknown): (element: unknown) => Logged {
  return (element) => [[element], f(element)];
}

/** @internal Throws unless two outcomes of `logging` have equal logs, and values that pass `same`. */
export function compareLogged(same: (a: unknown, b: unknown) => void): (actual: unknown, expected: unknown) => void {
  return (actual, expected) => {
    assertEqual((actual as Logged)[0], (expected as Logged)[0]);
    same((actual as Logged)[1], (expected as Logged)[1]);
  };
}
