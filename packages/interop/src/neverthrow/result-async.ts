import {
  type AsyncContext,
  type AsyncOptions,
  concurrently,
  concurrentlyUntil,
  type OptionsFor,
  type PromiseEffect,
  sequentially,
} from "@wend/async";
import {
  type Applicative,
  checkResult,
  defineEffect,
  type Effect,
  type EffectDefinition,
  layer,
  type Monad,
  type ValueOf,
  type Wrapped,
  type Yielding,
} from "@wend/core";
import { type Step, stop } from "@wend/kernel";
import { type Result, ResultAsync } from "neverthrow";
import type { ForeignValidationEffect } from "../all-errors-of.js";
import type { ErrorIn, ForeignEffect } from "../foreign-type.js";
import { allErrors, firstError, type NeverthrowResult } from "./result.js";

/** The types of an effect that awaits its callbacks, combines their results by `F`, and gives a ResultAsync. */
export interface ResultAsyncEffect<F extends Effect> extends Effect {
  Accepts: Yielding<PromiseEffect, Yielding<F, this["Item"]>>;
  Context: AsyncContext;
  Value: ValueOf<F, Awaited<this["Source"]>>;
  Wrapped: ResultAsync<this["Item"], ErrorIn<NeverthrowResult, Wrapped<F, Awaited<this["Source"]>, unknown>>>;
}

type AnyResult = Result<unknown, unknown>;

function wrap(pending: unknown): ResultAsync<unknown, unknown> {
  return new ResultAsync(pending as Promise<AnyResult>);
}

function wrapping({ collect, guard, consume }: Omit<EffectDefinition, "halts">): Applicative {
  return defineEffect({
    collect: (contents, f) => wrap(collect(contents, f)),
    guard: (run, cleanUp) => wrap(guard?.(run, cleanUp)),
    consume: consume && ((supply) => wrap(consume(supply))),
  });
}

/**
 * Runs callbacks that return a ResultAsync, a Result or a promise of one, as `concurrentlyUntil` does, and gives a
 * ResultAsync. The first Err to arrive is the result. An abort or an exception rejects.
 *
 * @example
 * import { firstErrorAsync } from "@wend/interop/neverthrow";
 * import { okAsync } from "neverthrow";
 * await traverse(records, firstErrorAsync({ concurrency: 4 }), { a: 1 }, (n) =>
 *   okAsync(-n),
 * ).unwrapOr(null);
 * // => { a: -1 }
 */
export function firstErrorAsync(
  options?: OptionsFor<AsyncOptions>,
): Applicative<ResultAsyncEffect<ForeignEffect<NeverthrowResult>>>;
export function firstErrorAsync(options?: OptionsFor<AsyncOptions>): unknown {
  return wrapping(concurrentlyUntil(firstError, options));
}

/** {@link firstErrorAsync} that runs every callback. An Err lists every error with its path, in the container's order. */
export function allErrorsAsync(
  options?: OptionsFor<AsyncOptions>,
): Applicative<ResultAsyncEffect<ForeignValidationEffect<NeverthrowResult>>>;
export function allErrorsAsync(options?: OptionsFor<AsyncOptions>): unknown {
  return wrapping(layer(concurrently(options), allErrors));
}

async function arrived(pending: unknown): Promise<AnyResult> {
  return checkResult(firstError, (await pending) as AnyResult);
}

function defineSequential(): unknown {
  return {
    ...firstErrorAsync({ concurrency: 1 }),
    flatMap: (pending: unknown, f: (value: unknown) => unknown) =>
      wrap(arrived(pending).then((result) => (result.isOk() ? arrived(f(result.value)) : result))),
    loop: (initial: unknown, step: (state: unknown) => unknown) =>
      wrap(
        sequentially.loop(initial, async (state) => {
          const result = await arrived(step(state));
          if (result.isErr()) return stop(result);
          const turn = result.value as Step<unknown, unknown>;
          return turn.done ? stop(firstError.of(turn.value)) : turn;
        }),
      ),
  };
}

/** {@link firstErrorAsync} with one callback at a time. It is a Monad, so it also suits `foldM`. */
export const firstErrorSequentially: Monad<ResultAsyncEffect<ForeignEffect<NeverthrowResult>>> =
  /* @__PURE__ */ defineSequential() as Monad<ResultAsyncEffect<ForeignEffect<NeverthrowResult>>>;
