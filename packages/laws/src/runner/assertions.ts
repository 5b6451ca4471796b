import { describeValue } from "@wend/kernel/internal";
import * as fc from "fast-check";
import { flatten, sameTokens, structurallyEqual } from "./structure.js";

const LONGEST_TEXT = 600;

/** @internal */
export function show(value: unknown): string {
  const text = fc.stringify(value);
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}...` : text;
}

/** @internal Throws unless two values are equal. */
export function assertEqual(
  actual: unknown,
  expected: unknown,
  equals: (a: unknown, b: unknown) => boolean = structurallyEqual,
): void {
  const verdict: unknown = equals(actual, expected);
  // A promise, or a forgotten `return`, would make every law pass or every law fail.
  assertThat(typeof verdict === "boolean", `Expected a boolean from \`equals\`, got ${describeValue(verdict)}`);
  if (!verdict) throw new Error(`Expected ${show(expected)}\n     got ${show(actual)}`);
}

/** @internal */
export function assertThat(condition: boolean, problem: string): void {
  if (!condition) throw new Error(problem);
}

/** @internal Throws if `act` changes `value`. `view` adds what the value's structure does not show. */
export function assertUnchanged(value: unknown, act: () => unknown, view?: () => unknown): void {
  const shown = show(value);
  const before = flatten([value, view?.()]);
  act();
  assertThat(sameTokens(before, flatten([value, view?.()])), `It was ${shown}\n and is ${show(value)}`);
}
