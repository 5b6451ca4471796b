// The callbacks that the vectors name, as vectors/README.md defines them, in terms of Wend's data.
import { none, some } from "@wend/option";
import { err, ok } from "@wend/result";

const even = (x) => x % 2 === 0;

/** Looks up a name from a vector. An unknown one is a failure. */
export function named(table, kind, name) {
  if (!Object.hasOwn(table, name)) throw new Error(`Unknown ${kind}: ${name}`);
  return table[name];
}

export const haskell = {
  isEven: even,
  nonNegative: (x) => x >= 0,
  subtract: (a, b) => a - b,
  subtractTwice: (a, b) => a - 2 * b,
  twiceSubtract: (a, b) => 2 * a - b,
  accumStep: (s, x) => [2 * s + x, s - x],
  checkMaybe: (test) => (x) => (test(x) ? some(3 * x) : none),
  checkEither: (test) => (x) => (test(x) ? ok(3 * x) : err(`bad ${x}`)),
  checkValidation: (test) => haskell.checkEither(test),
  checkLogged: (test) => (x) => [[x], haskell.checkMaybe(test)(x)],
  logVisit: (x) => [[x], x + 1],
  stateStep: (x) => (s) => [2 * s - x, s + x],
  addEnv: (x) => (env) => 2 * x + env,
  twoWays: (x) => [x, x + 20],
  upToThreeWays: (x) => (x < -3 ? [] : even(x) ? [x] : [x, x + 20, x + 40]),
};
