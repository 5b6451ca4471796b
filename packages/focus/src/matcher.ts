import { builtInName, isPlainObject, type Level, type Slot, type Slots } from "@wend/core/internal";
import { MismatchError, sameValue } from "@wend/kernel";
import { isThenable, ownKeys } from "@wend/kernel/internal";

/**
 * @internal Tests a value under a key. Only `named` looks past the value. It prefers the slot of a Level, if it is given
 * one, since the key that a shape gives may not be the one in the path.
 */
export type Test = (value: unknown, key: unknown, level?: Level, slot?: Slot) => boolean;

type ValueTest = (value: unknown) => boolean;

/** @internal The test inside what `named` gave. */
export function keyTestIn(guard: unknown): Test | undefined {
  return (guard as { readonly "~named"?: Test } | undefined)?.["~named"];
}

/** @internal */
export function isRegExp(value: unknown): value is RegExp {
  return typeof value === "object" && value !== null && builtInName(value) === "RegExp";
}

function isPattern(value: unknown): value is Slots {
  return typeof value === "object" && value !== null && isPlainObject(value);
}

/** @internal The test for one value of a pattern. */
export function valueTest(wanted: unknown): ValueTest {
  if (isPattern(wanted)) return patternTest(wanted);
  // What `named` gave has no meaning inside a pattern, and says so when it is called.
  if (typeof wanted === "function" && keyTestIn(wanted)) wanted(wanted);
  if (!isRegExp(wanted)) return (found) => sameValue(found, wanted);
  // `search` always starts at 0, whatever the flags. It sets `lastIndex` meanwhile, so it is given a copy.
  const own = new RegExp(wanted);
  return (found) => (typeof found === "string" ? found.search(own) >= 0 : found === wanted);
}

function patternTest(pattern: Slots): ValueTest {
  const tests = ownKeys(pattern).map((key): ValueTest => {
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

/** @internal Makes a test from a guard, a pattern or `named`. In a pattern, a plain object is one too and a RegExp tests text. */
export function matcherOf(guard: unknown): Test {
  if (isPattern(guard)) return patternTest(guard);
  if (typeof guard !== "function") throw new MismatchError("a guard, or a pattern such as { kind: 1 }", guard);
  return keyTestIn(guard) ?? ((value) => isYesFrom("guard", guard(value)));
}
