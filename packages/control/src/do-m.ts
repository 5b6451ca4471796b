import { checkResult, type Effect, type Monad, type ValueOf, type Wrapped } from "@wend/core";
import { cleaningUp } from "@wend/core/internal";
import { MismatchError, proceed, stop } from "@wend/kernel";
import { callIn } from "./chain.js";

/** Inside {@link doM}, `yield* take(result)` gives the result's value. */
export type Take<F extends Effect> = <R extends F["Accepts"]>(result: R) => Generator<R, ValueOf<F, R>, unknown>;

function* take<R>(result: R): Generator<R, unknown, unknown> {
  return yield result;
}

/**
 * Writes a chain of steps as a generator, as `async` does for promises. It is stack-safe, and a deferred result starts
 * a new generator each time it is run. A failure ends the generator: its `finally` blocks run, and its `catch` blocks do
 * not. A generator cannot be resumed twice, so a monad that branches is an error.
 *
 * @example
 * doM(firstError, function* (take) {
 *   const width = yield* take(ok(2));
 *   const height = yield* take(width > 0 ? ok(3) : err("flat"));
 *   return width * height;
 * }); // => ok(6)
 */
export function doM<F extends Effect, R extends F["Accepts"], A>(
  monad: Monad<F>,
  body: (take: Take<F>) => Generator<R, A, unknown>,
): Wrapped<F, R, A>;
export function doM(monad: Monad, body: (take: Take<Effect>) => Generator): unknown {
  return callIn(monad, () => {
    const steps = body(take);
    if (typeof steps?.next !== "function" || !(Symbol.iterator in steps))
      throw new MismatchError("a generator that is not async", steps);
    let resumed = 0;
    const run = (): unknown =>
      monad.loop<[turn: number, value: unknown], unknown>([0, undefined], ([turn, value]) => {
        if (turn !== resumed++)
          throw new TypeError("Expected a monad that goes on at most once, got one that branches: use flatMap");
        const step = steps.next(value);
        if (step.done) return monad.of(stop(step.value));
        return monad.map(checkResult(monad, step.value), (next) => proceed([turn + 1, next]));
      });
    return cleaningUp(monad, run, () => steps.return(undefined));
  });
}
