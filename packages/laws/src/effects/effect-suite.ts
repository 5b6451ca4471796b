import type { Effect } from "@wend/core";
import { observe } from "@wend/core/internal";
import { err, ok, type Result } from "@wend/kernel";
import type { Arbitrary } from "fast-check";
import { assertEqual } from "../runner/assertions.js";
import type { Law, LawOptions } from "../runner/law.js";
import { arbitraryFrom, type Inputs, type Suite, suite } from "../runner/suite.js";
import { type Convert, functionTo, smallInteger } from "../samples/samples.js";

/** The options of the suites for effects. */
export interface EffectLawOptions<F extends Effect> extends LawOptions {
  /** Makes results of the effect, failures included, whose values come from `value`. */
  result(value: Arbitrary<unknown>): Arbitrary<F["Accepts"]>;
  /**
   * Runs a deferred or async result, and gives data that can be compared, or a promise of that. A rejection is compared
   * by its reason. By default a promise is awaited, and anything else is compared as it is.
   */
  run?(result: F["Accepts"]): unknown;
}

/** @internal Makes the laws of an effect, most of them as two results that must run alike. */
export interface EffectSuite extends Pick<Suite, "asyncLaw"> {
  readonly value: Arbitrary<unknown>;
  readonly callback: Arbitrary<Convert>;
  readonly result: Arbitrary<unknown>;
  resultOf(value: Arbitrary<unknown>): Arbitrary<unknown>;
  outcome(result: unknown): Promise<Result<unknown, unknown>>;
  sameOutcome(actual: unknown, expected: unknown): Promise<void>;
  equation<I extends object>(
    name: string,
    words: string,
    inputs: Inputs<I>,
    sides: (inputs: I) => [unknown, unknown],
  ): Law;
}

/** @internal */
export function effectSuite(kind: string, options: EffectLawOptions<Effect>): EffectSuite {
  const resultOf = (value: Arbitrary<unknown>): Arbitrary<unknown> =>
    arbitraryFrom("result", options?.result, value).map((result) => {
      // A generated promise may reject without any law having looked at it.
      observe(result);
      return result;
    });
  const value = smallInteger();
  const result = resultOf(value);
  const { asyncLaw, same } = suite(kind, options);
  // An exception from `run` is not an outcome: two stack overflows must not count as equal.
  const outcome = async (subject: unknown): Promise<Result<unknown, unknown>> =>
    Promise.resolve(options.run ? options.run(subject) : subject).then(ok, err);
  const sameOutcome = async (actual: unknown, expected: unknown): Promise<void> => {
    observe(expected);
    const [left, right] = [await outcome(actual), await outcome(expected)];
    if (left.ok && right.ok) same(left.value, right.value);
    else assertEqual(left, right);
  };
  return {
    value,
    callback: functionTo(value),
    result,
    resultOf,
    outcome,
    sameOutcome,
    asyncLaw,
    equation: (name, words, inputs, sides) =>
      asyncLaw(name, words, inputs, async (drawn) => sameOutcome(...sides(drawn))),
  };
}
