import type { Supply } from "@wend/core";
import { reasonOf } from "./abort-reason.js";
import type { Entrance } from "./entrance.js";
import type { AsyncContext, Limiter } from "./options.js";

/** @internal The way through a user's own Limiter, which has only `run`. It asks for one slot at a time. */
export function foreignEntrance(limiter: Limiter, supply: Supply): Entrance {
  let asking = false;
  let wakeScheduler: () => void;
  return {
    has(index: number, wake: () => void): boolean | undefined {
      wakeScheduler = wake;
      return asking ? undefined : supply.has(index, wake);
    },
    take: (index) => ({ index, limiter }),
    start({ index }, context: unknown): unknown {
      const { signal, drain } = context as AsyncContext;
      const begin = (lent: AsyncContext | undefined): unknown => {
        asking = false;
        Promise.resolve().then(wakeScheduler);
        if (signal.aborted) throw reasonOf(signal);
        return supply.start(index, { ...(context as AsyncContext), ...lent, signal });
      };
      asking = true;
      return limiter.run(begin, { signal, drain });
    },
    end(): void {},
    leave(): void {},
  };
}
