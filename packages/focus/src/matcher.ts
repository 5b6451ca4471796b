import { isPlainObject, type Slots } from "@wend/core/internal";
import { MismatchError, sameValue } from "@wend/kernel";
import { isThenable, ownKeys } from "@wend/kernel/internal";

type Test = (value: unknown) => boolean;

function isPattern(value: unknown): value is Slots {
  return typeof value === "object" && value !== null && isPlainObject(value);
}

function patternTest(pattern: Slots): Test {
  const tests = ownKeys(pattern).map((key): Test => {
    const wanted = pattern[key];
    const test: Test = isPattern(wanted) ? patternTest(wanted) : (found) => sameValue(found, wanted);
    return (value) => test((value as Slots)[key]);
  });
  return (value) => typeof value === "object" && value !== null && tests.every((test) => test(value));
}

/** @internal Makes a test from a guard or a pattern. A plain object inside a pattern is a pattern too. */
export function matcherOf(guard: unknown): Test {
  if (isPattern(guard)) return patternTest(guard);
  if (typeof guard !== "function") throw new MismatchError("a guard, or a pattern such as { kind: 1 }", guard);
  return (value) => {
    const answer: unknown = guard(value);
    if (typeof answer === "boolean") return answer;
    if (isThenable(answer)) throw new MismatchError("a boolean from the guard", answer, [], "a guard cannot be async");
    return Boolean(answer);
  };
}
