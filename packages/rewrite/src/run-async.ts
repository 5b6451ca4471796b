import type { Progress } from "@wend/async";
import {
  allOf,
  type CallOptions,
  checkOptions,
  checkResolvable,
  overriding,
  pacing,
  schedule,
  watcherOf,
} from "@wend/async/internal";
import type { Supply } from "@wend/core";
import { observe } from "@wend/core/internal";
import { isThenable } from "@wend/kernel/internal";
import { Probe } from "./probe.js";
import type { Visit } from "./visit.js";
import type { Walk } from "./walk.js";

/**
 * Counts every callback for `onProgress`. The scheduler reports once for each piece of work (`last`), so the piece's
 * other callbacks are reported by `early`.
 */
function reporter(onProgress: (progress: Progress) => unknown): { early(): void; last(): unknown } {
  let completed = 0;
  const reports: unknown[] = [];
  const early = (): void => {
    const report = onProgress({ completed: ++completed, total: undefined });
    if (!isThenable(report)) return;
    observe(report);
    reports.push(report);
  };
  return {
    early,
    last(): unknown {
      early();
      return reports.length ? allOf(reports.splice(0)) : undefined;
    },
  };
}

/**
 * A walk's callbacks as work for the scheduler. Most callbacks answer at once, so one piece of work calls them in a row
 * until one returns a promise. `costOf` and `keyOf` apply to one node, so with those each callback is its own piece.
 */
function supplyOf(
  walk: Walk,
  probe: Probe,
  { signal, limiter, costOf, keyOf }: CallOptions,
  onEarly?: () => void,
): Supply {
  /** For each piece, the Visit that it starts with, and then the one whose answer it waits for. */
  const visits = new Map<number, Visit>();
  const isMeasured = limiter && (costOf || keyOf);
  const pause = signal ? pacing() : undefined;
  const supply: Supply & { total: number } = {
    total: 0,
    has(index: number, wake: () => void): boolean | undefined {
      if (index < supply.total) return true;
      if (probe.holdsBack(visits.size)) return void probe.waitForAnswer(wake);
      const visit = walk.next();
      if (visit) visits.set(supply.total++, visit);
      return visit !== undefined;
    },
    peek(index: number): readonly [unknown, unknown] {
      const visit = visits.get(index) as Visit;
      return [visit.phase === "leave" ? visit.rebuilt : visit.value, walk.placeOf(visit)];
    },
    pathOf: (index) => walk.pathOf(visits.get(index) as Visit),
    start(index: number, context: unknown): unknown {
      let visit = visits.get(index);
      visits.delete(index);
      while (visit) {
        const answer = walk.call(visit, context);
        if (isThenable(answer)) {
          visits.set(index, visit);
          return answer;
        }
        walk.answer(visit, answer);
        visit = isMeasured || signal?.aborted || pause?.() || probe.holdsBack(visits.size) ? undefined : walk.next();
        if (visit) onEarly?.();
      }
      return undefined;
    },
    accept(index: number, answer: unknown, late?: boolean): void {
      const visit = visits.get(index);
      visits.delete(index);
      probe.stopWaiting();
      if (visit && !late) walk.answer(visit, answer);
    },
  };
  return supply;
}

/** @internal Runs the Walk that `begin` makes on the scheduler. */
export function runAsync(begin: () => Walk, options: CallOptions = {}): Promise<unknown> {
  return watcherOf(options)(async () => {
    const walk = begin();
    checkOptions(options);
    const checked = overriding(options, {});
    const progress = checked.onProgress && reporter(checked.onProgress);
    const probe = new Probe(walk);
    try {
      await schedule(supplyOf(walk, probe, checked, progress?.early), { ...checked, onProgress: progress?.last });
    } finally {
      probe.stopWaiting();
    }
    return checkResolvable(walk.result);
  });
}
