import { MismatchError, type Path, type Step } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import type { EffectDefinition } from "../classes/applicative.js";

/**
 * Reads a predicate's answer as `if` does, except that a promise is an error: it would always count as true.
 *
 * @example
 * isYes("text", 0); // => true
 */
export function isYes(answer: unknown, key: unknown): boolean {
  if (typeof answer === "boolean") return answer;
  if (!isThenable(answer)) return Boolean(answer);
  throw new MismatchError("a boolean", answer, [key]);
}

/** Gives `answer` back, or throws if it was not made by `proceed` or `stop`. */
export function checkStep(answer: unknown, key: unknown): Step<unknown, unknown> {
  const step = answer as Step<unknown, unknown> | undefined;
  if (typeof step?.done === "boolean") return step;
  throw new MismatchError("proceed(...) or stop(...)", answer, [key]);
}

/** @internal */
export function checkPair(answer: unknown, path: (position: number) => Path, position: number): [unknown, unknown] {
  if (Array.isArray(answer) && answer.length === 2) return answer as [unknown, unknown];
  throw new MismatchError("a [state, value] pair", answer, path(position));
}

/** Gives `result` back, or throws if it is not what `effect` expects. `path` is asked only then. */
export function checkResult<R>(effect: Pick<EffectDefinition, "expects">, result: R, path?: () => Path): R {
  if (effect.expects?.test(result) === false) throw new MismatchError(effect.expects.name, result, path?.());
  return result;
}
