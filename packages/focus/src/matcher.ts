import { builtInName, isPlainObject, type Slots } from "@wend/core/internal";
import { MismatchError, sameValue } from "@wend/kernel";
import { isThenable, ownKeys } from "@wend/kernel/internal";

type Test = (value: unknown) => boolean;

function isPattern(value: unknown): value is Slots {
  return typeof value === "object" && value !== null && isPlainObject(value);
}

function valueTest(wanted: unknown): Test {
  if (isPattern(wanted)) return patternTest(wanted);
  if (typeof wanted !== "object" || !wanted || builtInName(wanted) !== "RegExp")
    return (found) => sameValue(found, wanted);
  // `search` always starts at 0, whatever the flags. It sets `lastIndex` meanwhile, so it is given a copy.
  const own = new RegExp(wanted as RegExp);
  return (found) => (typeof found === "string" ? found.search(own) >= 0 : found === wanted);
}

function patternTest(pattern: Slots): Test {
  const tests = ownKeys(pattern).map((key): Test => {
    const test = valueTest(pattern[key]);
    return (value) => test((value as Slots)[key]);
  });
  return (value) => typeof value === "object" && value !== null && tests.every((test) => test(value));
}

/** @internal Takes what a user's test gave as yes or no. A promise would always be yes. */
export function isYesFrom(name: string, answer: unknown): boolean {
  if (typeof answer === "boolean") return answer;
  if (isThenable(answer))
    throw new MismatchError(`a boolean from the ${name}`, answer, [], `a ${name} cannot be async`);
  return Boolean(answer);
}

/** @internal Makes a test from a guard or a pattern. In a pattern, a plain object is one too and a RegExp tests text. */
export function matcherOf(guard: unknown): Test {
  if (isPattern(guard)) return patternTest(guard);
  if (typeof guard !== "function") throw new MismatchError("a guard, or a pattern such as { kind: 1 }", guard);
  return (value) => isYesFrom("guard", guard(value));
}
