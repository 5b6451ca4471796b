import type { Supply } from "@wend/core";
import * as Fx from "effect/Effect";
import { type AnyEffect, forEach } from "./for-each.js";
import { pacingEffects } from "./pacing-effects.js";

/** Stands for no limit. More fibers than this would not fit in memory. */
const MOST_WORKERS = 0x1_0000_0000;

/** @internal Runs the Effects of a supply that may be endless. `forEach` would read all of them first. */
export function runSupply(supply: Supply, limit: number): AnyEffect {
  return Fx.suspend(() => {
    let next = 0;
    const pause = pacingEffects();
    /** Waits until the supply knows, and goes on at once if it has more, before another worker can take that piece. */
    const ifMore = (go: () => AnyEffect): AnyEffect =>
      Fx.suspend(() => {
        const paused = pause();
        if (paused) return Fx.flatMap(paused, () => ifMore(go));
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
    // Halving keeps the tree of fibers shallow. Each fork starts one worker before it halves the rest, because Effect 3
    // runs fibers breadth first: it would build the whole tree before a worker at a leaf took any work.
    const workers = (count: number): AnyEffect => {
      if (count === 1) return worker;
      const shares = [1, Math.ceil((count - 1) / 2), Math.floor((count - 1) / 2)].filter(Boolean);
      return ifMore(() => Fx.asVoid(forEach(shares, workers, shares.length)));
    };
    return workers(Math.min(limit, MOST_WORKERS));
  });
}
