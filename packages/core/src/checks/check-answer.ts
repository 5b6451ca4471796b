import { MismatchError, type Path, type Step } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import type { EffectDefinition, Expectation } from "../classes/applicative.js";

/** @internal */
export function checkPair(answer: unknown, path: (position: number) => Path, position: number): [unknown, unknown] {
  if (Array.isArray(answer) && answer.length === 2) return answer as [unknown, unknown];
  throw new MismatchError("a [state, value] pair", answer, path(position));
}

/** What a predicate may answer: whatever `if` can read, except a promise, which would always count as true. */
export const aBoolean: Expectation = {
  name: "a boolean",
  test: (answer) => !isThenable(answer),
  ifAsync: "use filterAsync, or an operation that takes an effect, such as findM",
};

/** What the callback of a stoppable fold must answer. */
export const aStep: Expectation = {
  name: "proceed(...) or stop(...)",
  test: (answer) => typeof (answer as Step<unknown, unknown> | undefined)?.done === "boolean",
  ifAsync: "use foldUntilM with sequentially",
};

/** The error for a callback's answer that is not what was expected. */
export function wrongAnswer(expects: Expectation, answer: unknown, path?: Path): MismatchError {
  return new MismatchError(expects.name, answer, path, isThenable(answer) ? expects.ifAsync : undefined);
}

/** Gives `answer` back, or throws if it is not what was expected. `path` is asked only then. */
export function checkAnswer<A>(expects: Expectation | undefined, answer: A, path?: () => Path): A {
  if (expects?.test(answer) === false) throw wrongAnswer(expects, answer, path?.());
  return answer;
}

/**
 * Reads a predicate's answer about the element of a flat container that has `key`.
 *
 * @example
 * isYes("text", 0); // => true
 */
export function isYes(answer: unknown, key: unknown): boolean {
  return typeof answer === "boolean" ? answer : Boolean(checkAnswer(aBoolean, answer, () => [key]));
}

/** Gives `result` back, or throws if it is not what `effect` expects. `path` is asked only then. */
export function checkResult<R>(effect: Pick<EffectDefinition, "expects">, result: R, path?: () => Path): R {
  return checkAnswer(effect.expects, result, path);
}
