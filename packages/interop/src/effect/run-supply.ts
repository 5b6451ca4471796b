import type { Supply } from "@wend/core";
import * as Fx from "effect/Effect";

/** @internal */
export type AnyEffect = Fx.Effect<unknown, unknown, unknown>;

/** Stands for no limit. More fibers than this would not fit in memory. */
const MOST_WORKERS = 0x1_0000_0000;

/** @internal Runs the Effects of a supply that may be endless. `forEach` would read all of them first. */
export function runSupply(supply: Supply, limit: number): AnyEffect {
  return Fx.suspend(() => {
    let next = 0;
    /** Waits until the supply knows, and goes on at once if it has more, before another worker can take that piece. */
    const ifMore = (go: () => AnyEffect): AnyEffect =>
      Fx.suspend(() => {
        let wake = (): void => {};
        const more = supply.has(next, () => wake());
        if (more !== undefined) return more ? go() : Fx.void;
        const woken = new Promise<void>((resolve) => {
          wake = resolve;
        });
        return Fx.flatMap(
          Fx.promise(() => woken),
          () => ifMore(go),
        );
      });
    const worker: AnyEffect = ifMore(() => Fx.flatMap(supply.start(next++, undefined) as AnyEffect, () => worker));
    // Halving starts a worker only when there is work for it, and keeps the tree of fibers shallow.
    const workers = (count: number): AnyEffect =>
      count === 1
        ? worker
        : ifMore(() =>
            Fx.forEach([Math.ceil(count / 2), Math.floor(count / 2)], workers, { concurrency: 2, discard: true }),
          );
    return workers(Math.min(limit, MOST_WORKERS));
  });
}
