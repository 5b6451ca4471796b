import { MismatchError } from "@wend/kernel";
import { callFrom, parentOf } from "../gate/nesting.js";
import type { Gate } from "../gate/parts.js";
import { callerOf, type View } from "../gate/view.js";
import { checkFiniteWait } from "../options/check-wait.js";
import type { Entrance, Gated, Pieces, Watcher } from "../options/entrance.js";
import type { AsyncContext, CallOptions, Limiter, RunOptions } from "../options/options.js";
import { checkConcurrency, checkRates } from "./check-quota.js";
import type { QuotaLimiter, Rates } from "./limiter-options.js";
import { run } from "./run.js";
import { entranceFor, watcherFor } from "./traversals.js";

/** The limiter object that users and the scheduler get. `Gated` describes the members whose names start with `~`. */
class GateLimiter implements QuotaLimiter, Gated {
  readonly #view: View;

  constructor(view: View) {
    this.#view = view;
  }

  // Stryker disable next-line StringLiteral: it cannot change a name.
  "~viewpoint"(): View {
    return this.#view;
  }

  get running(): number {
    return this["~viewpoint"]().gate.count.used;
  }

  get waiting(): number {
    return this["~viewpoint"]().gate.room.size;
  }

  get concurrency(): number {
    return this["~viewpoint"]().gate.count.size;
  }

  set concurrency(concurrency: number) {
    const { gate } = this["~viewpoint"]();
    gate.count.size = checkConcurrency(concurrency);
    gate.decide();
  }

  get rate(): Rates | undefined {
    return this["~viewpoint"]().gate.givenRate as Rates | undefined;
  }

  /** `undefined` removes the rate. A waiting call whose cost does not fit a new, lower rate fails. */
  set rate(rate: Rates | undefined) {
    const { gate } = this["~viewpoint"]();
    gate.setRates(checkRates(rate, ["rate"]));
    gate.givenRate = rate;
  }

  pause(milliseconds: number): void {
    checkFiniteWait(milliseconds, [], "write pause(2000), for example");
    this["~viewpoint"]().gate.amend(undefined, ({ pause }) => pause.extend(milliseconds));
  }

  /**
   * A callback that awaits this would wait for itself, so it is refused. After the callback's first `await`,
   * `api.idle()` can no longer tell who is calling, and hangs.
   */
  async idle(): Promise<void> {
    const view = this["~viewpoint"]();
    for (let at = parentOf(callFrom(callerOf(view, undefined))); at; at = parentOf(at.call)) {
      if (at.gate !== view.gate) continue;
      throw new MismatchError(
        "idle() outside the limiter's callbacks",
        "inside",
        [],
        "it would wait for its own caller",
      );
    }
    await view.gate.idle();
  }

  run<R>(f: (context: AsyncContext) => R, options?: RunOptions): Promise<Awaited<R>> {
    return run(this["~viewpoint"](), f, options) as Promise<Awaited<R>>;
  }

  // Stryker disable next-line StringLiteral: it cannot change a name.
  "~watcher"(options: CallOptions | undefined): Watcher {
    return watcherFor(this["~viewpoint"](), options);
  }

  // Stryker disable next-line StringLiteral: it cannot change a name.
  "~entrance"(supply: Pieces, options: CallOptions): Entrance {
    return entranceFor(this["~viewpoint"](), supply, options);
  }
}

function limiterOf(view: View): Limiter {
  return new GateLimiter(view);
}

/** @internal The limiter that shows a gate from outside any callback. */
export function limiterAt(gate: Gate): QuotaLimiter {
  const view: View = { gate, holder: undefined, others: [], limiterOf, context: undefined, isPaid: false };
  // A reactive store, such as Vue's, calls the methods on a Proxy, where `#view` cannot be read. So every method gets
  // the view from `~viewpoint`, which is replaced here by a closure that works on a Proxy too.
  return Object.assign(new GateLimiter(view), { "~viewpoint": () => view });
}
