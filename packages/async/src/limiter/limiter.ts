import type { Supply } from "@wend/core";
import { MismatchError } from "@wend/kernel";
import { collectConcurrently } from "../effects/concurrently.js";
import { type Cancellation, cancellation } from "../scheduler/cancellation.js";
import { isLimit, overriding } from "../scheduler/check-options.js";
import type { Gate, Gated } from "../scheduler/gate.js";
import type { AsyncContext, CallOptions, Limiter } from "../scheduler/options.js";
import { checkFunction } from "../sources/check-call.js";
import { type Claim, Pool } from "./pool.js";
import { PoolGate } from "./pool-gate.js";

type Work = (context: AsyncContext) => unknown;

/** Makes the contexts of work that nothing can cancel. */
let uncancellable: Cancellation | undefined;

function callWith(f: Work, context: unknown): unknown {
  return f(context as AsyncContext);
}

/** A pool, as seen from outside any callback, or from inside the one that holds `lender`. */
class PoolLimiter implements Gated {
  readonly #pool: Pool;
  readonly #lender: Claim | undefined;

  /** A reactive store calls the methods on its Proxy, which has no private fields. This leads back from there. */
  readonly "~self" = (): PoolLimiter => this;

  constructor(pool: Pool, lender?: Claim) {
    this.#pool = pool;
    this.#lender = lender;
  }

  get running(): number {
    return this["~self"]().#pool.running;
  }

  get waiting(): number {
    return this["~self"]().#pool.line.size;
  }

  run<R>(f: (context: AsyncContext) => R, options?: CallOptions): Promise<Awaited<R>> {
    const self = this["~self"]();
    return (options === undefined ? self.#runPlainly(f) : self.#runScheduled(f, options)) as Promise<Awaited<R>>;
  }

  "~gate"(supply: Supply): Gate {
    const self = this["~self"]();
    const pool = self.#pool;
    return new PoolGate(pool, self.#parent(), supply, {
      limiterOf: (claim) => new PoolLimiter(pool, claim),
      claimOf: (slot) => (slot as PoolLimiter).#lender as Claim,
    });
  }

  "~preferring"(other: Limiter | undefined): Limiter {
    const lent = (other as Partial<PoolLimiter> | undefined)?.["~self"]?.();
    return lent && #pool in lent && lent.#pool === this["~self"]().#pool && lent.#lender ? lent : this;
  }

  /** The claim of the callback that a call made now is nested in, as far as that can be known. */
  #parent(): Claim | undefined {
    return this.#pool.current ?? this.#lender;
  }

  async #runScheduled(f: Work, options: CallOptions): Promise<unknown> {
    checkFunction(f);
    const checked = overriding(options, {});
    const only = { ...checked, limiter: this["~preferring"](checked.limiter) };
    const [value] = (await collectConcurrently(
      only,
      { elements: [0], rebuild: (values) => values },
      (_zero, _key, context) => f(context as AsyncContext),
    )) as [unknown];
    return value;
  }

  /** With no options there is nothing to schedule, and a waiting call takes a tenth of the memory. */
  async #runPlainly(f: Work): Promise<unknown> {
    checkFunction(f);
    const pool = this.#pool;
    const claim = pool.claim(this.#parent());
    if (claim.state === "waiting")
      await new Promise<void>((resolve) => {
        claim.onGranted = resolve;
      });
    uncancellable ??= cancellation();
    const call = uncancellable.begin(new PoolLimiter(pool, claim));
    try {
      return await pool.within(claim, callWith, f, uncancellable.contextOf(call));
    } finally {
      uncancellable.end(call);
      pool.release(claim);
    }
  }
}

/**
 * Makes one limit for many calls, which each take it as their option `limiter`. Slots go in the order asked, and each is
 * held until its callback really ends.
 *
 * A callback that waits for more work under the same limiter lends that work its slot, if it passes its context as the
 * options or names the limiter before its first `await`. After an `await`, naming the limiter itself can deadlock.
 *
 * @example
 * const api = limiter(1);
 * const rows = await mapAsync([[1, 2], [3]], (row, _, context) => mapAsync(row, async (n) => -n, context), { limiter: api });
 * [rows, await api.run(async () => "pong")]; // => [[[-1, -2], [-3]], "pong"]
 */
export function limiter(concurrency: number): Limiter {
  if (!isLimit(concurrency))
    throw new MismatchError("a positive integer as the limit", concurrency, [], "write limiter(5), for example");
  return new PoolLimiter(new Pool(concurrency));
}
