import type { AsyncOptions } from "@wend/async";
import { overriding, replayable, supplyElements } from "@wend/async/internal";
import {
  type Applicative,
  type Callback,
  type Contents,
  defineEffect,
  type Effect,
  type Expectation,
  loopByFlatMap,
  type Monad,
  pathAt,
  type Supply,
} from "@wend/core";
import { locateStarted } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import * as Fx from "effect/Effect";
import { type AnyEffect, forEach } from "./for-each.js";
import { runSupply } from "./run-supply.js";

// Effect 3 and Effect 4 have these helpers under different names.
type SuccessOf<R> = R extends Fx.Effect<infer A, infer _E, infer _S> ? A : never;
type FailureOf<R> = R extends Fx.Effect<infer _A, infer E, infer _S> ? E : never;
type ServicesOf<R> = R extends Fx.Effect<infer _A, infer _E, infer S> ? S : never;

/** The types of {@link sequentialEffects} and {@link concurrentEffects}. Errors and services each form a union. */
export interface EffectEffect extends Effect {
  Accepts: Fx.Effect<this["Item"], unknown, unknown>;
  Context: undefined;
  Value: SuccessOf<this["Source"]>;
  Wrapped: Fx.Effect<this["Item"], FailureOf<this["Source"]>, ServicesOf<this["Source"]>>;
}

const expects: Expectation = { name: "an Effect", test: (result) => Fx.isEffect(result) };

function guard(run: () => unknown, cleanUp?: () => unknown): AnyEffect {
  let work: AnyEffect;
  try {
    work = run() as AnyEffect;
  } catch (error) {
    work = Fx.die(error);
  }
  if (!cleanUp) return work;
  // Not awaited, so that `runSync` can run the traversal. An iterator has been told to close before this returns.
  return Fx.ensuring(
    work,
    Fx.sync(() => void cleanUp()),
  );
}

/**
 * Runs callbacks that return an Effect at the same time, up to a limit, and gives an Effect. Nothing is called until
 * that runs, and the first failure interrupts the rest. A mistake or an exception is a defect.
 *
 * @example
 * import { concurrentEffects } from "@wend/interop/effect";
 * import { Effect } from "effect";
 * const both = traverse(
 *   records,
 *   concurrentEffects({ concurrency: 2 }),
 *   { a: 1, b: 2 },
 *   (n) => Effect.succeed(-n),
 * );
 * await Effect.runPromise(both); // => { a: -1, b: -2 }
 */
export function concurrentEffects(options: Pick<AsyncOptions, "concurrency"> = {}): Applicative<EffectEffect> {
  const { concurrency = Infinity, ...others } = overriding(options, {});
  for (const [name, value] of Object.entries(others)) {
    if (value !== undefined)
      throw new MismatchError("no option but concurrency, since Effect runs the work", value, [name]);
  }
  return defineEffect({
    expects,
    guard,
    collect(contents: Contents, f: Callback): AnyEffect {
      const positions = [...contents.elements.keys()];
      const calls = supplyElements(contents, [...contents.elements], f);
      const supply = replayable(calls, (index) => pathAt(contents, index), expects, Fx.die);
      // Suspended, so that an exception fails the element's own fiber, which interrupts the others.
      const run = (position: number): AnyEffect => Fx.suspend(() => supply.start(position, undefined) as AnyEffect);
      const { keep } = contents;
      const start = keep ? (position: number): AnyEffect => Fx.map(run(position), keep) : run;
      return Fx.map(forEach(positions, start, concurrency), (values) => contents.rebuild(values));
    },
    consume(supply: Supply): AnyEffect {
      return runSupply(
        replayable(supply, (index) => locateStarted(supply, index)(), expects, Fx.die),
        concurrency,
      );
    },
  });
}

function defineSequential(): Monad<EffectEffect> {
  const flatMap = (first: AnyEffect, f: (value: unknown) => AnyEffect): AnyEffect => Fx.flatMap(first, f);
  return {
    ...concurrentEffects({ concurrency: 1 }),
    flatMap,
    loop: loopByFlatMap<AnyEffect>(Fx.succeed, flatMap),
  } as Monad<EffectEffect>;
}

/** {@link concurrentEffects} with one Effect at a time. It is a Monad, so it also suits `foldM`. */
export const sequentialEffects: Monad<EffectEffect> = /* @__PURE__ */ defineSequential();
