import type { Effect, Monad } from "@wend/core";
import { proceed, stop } from "@wend/kernel";
import * as fc from "fast-check";
import type { Law } from "../runner/law.js";
import { functionTo, LARGE } from "../samples/samples.js";
import { applicativeLaws } from "./applicative-laws.js";
import { type EffectLawOptions, effectSuite } from "./effect-suite.js";

/** The laws of a Monad, with those of an Applicative. Every `check` is async. */
export function monadLaws<F extends Effect>(monad: Monad<F>, options: EffectLawOptions<F>): Law[];
export function monadLaws(monad: Monad, options: EffectLawOptions<Effect>): Law[] {
  const { equation, result, value, callback } = effectSuite("Monad", options);
  const next = functionTo(result);
  const of = (x: unknown): unknown => monad.of(x);
  return [
    ...applicativeLaws(monad, options),
    equation("left identity", "flatMap(of(x), f) equals f(x).", { x: value, f: next }, ({ x, f }) => [
      monad.flatMap(of(x), f),
      f(x),
    ]),
    equation("right identity", "flatMap(a, of) equals a.", { a: result }, ({ a }) => [monad.flatMap(a, of), a]),
    equation(
      "associativity",
      "the grouping of two flatMaps does not matter.",
      { a: result, f: next, g: next },
      ({ a, f, g }) => [monad.flatMap(monad.flatMap(a, f), g), monad.flatMap(a, (x) => monad.flatMap(f(x), g))],
    ),
    equation(
      "map agrees with flatMap",
      "map equals a flatMap that ends in `of`.",
      { a: result, f: callback },
      ({ a, f }) => [monad.map(a, f), monad.flatMap(a, (x) => of(f(x)))],
    ),
    equation(
      "map2 agrees with flatMap",
      "map2 equals running one result after the other.",
      { a: result, b: result },
      ({ a, b }) => [monad.map2(a, b, (x, y) => [x, y]), monad.flatMap(a, (x) => monad.map(b, (y) => [x, y]))],
    ),
    equation(
      "loop agrees with flatMap",
      "loop equals the same steps chained by flatMap.",
      { x: value, f: next, turns: fc.nat(3) },
      ({ x, f, turns }) => {
        const chain = (y: unknown, left: number): unknown =>
          left ? monad.flatMap(f(y), (z) => chain(z, left - 1)) : f(y);
        const step = ([y, left]: [unknown, number]): unknown =>
          monad.map(f(y), (z) => (left ? proceed([z, left - 1]) : stop(z)));
        return [monad.loop<[unknown, number], unknown>([x, turns], step), chain(x, turns)];
      },
    ),
    equation("loop is stack-safe", `a loop of ${LARGE} turns can be run.`, {}, () => [
      monad.loop(0, (n) => of(n < LARGE ? proceed(n + 1) : stop(n))),
      of(LARGE),
    ]),
  ];
}
