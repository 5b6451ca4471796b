import type { Supply } from "@wend/core";
import type { AsyncContext, Limiter } from "@wend/quota";
import { type Entrance, reasonOf } from "@wend/quota/internal";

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
    start({ index }, context: AsyncContext): unknown {
      const { signal, drain } = context;
      const begin = (lent: AsyncContext | undefined): unknown => {
        asking = false;
        Promise.resolve().then(wakeScheduler);
        if (signal.aborted) throw reasonOf(signal);
        return supply.start(index, { ...context, ...lent, signal });
      };
      asking = true;
      return limiter.run(begin, { signal, drain });
    },
  };
}
