import { type Applicative, defineEffect, type Effect, type Expectation, runCallbacks } from "@wend/core";
import type { Monoid } from "@wend/kernel";
import { combineAll } from "@wend/kernel/internal";
import { isPair, type Pair, type SecondOf } from "./pairs.js";

/** The types of {@link withLog}. */
export interface LogEffect<W> extends Effect {
  Accepts: Pair<W, this["Item"]>;
  Context: undefined;
  Value: SecondOf<this["Source"]>;
  Wrapped: [log: W, value: this["Item"]];
}

const expects: Expectation = {
  name: "a [log, value] pair",
  test: isPair,
  ifAsync: "layer the effect inside concurrently()",
};

/**
 * Each callback returns `[log, value]`, and the logs are combined in order.
 *
 * @example
 * traverse(
 *   arrays,
 *   withLog(sumMonoid),
 *   ["a", "bb"],
 *   (word) => [word.length, word.toUpperCase()] as const,
 * );
 * // => [3, ["A", "BB"]]
 */
export function withLog<W>(monoid: Monoid<W>): Applicative<LogEffect<W>> {
  return defineEffect({
    expects,
    collect(contents, f): Pair {
      const results = runCallbacks(contents, f, {
        expects,
        map: ([log, value]: Pair, keep) => [log, keep(value)],
      }) as Pair<W>[];
      const logs = results.map((result) => result[0]);
      return [combineAll(monoid, logs), contents.rebuild(results.map((result) => result[1]))];
    },
  });
}
