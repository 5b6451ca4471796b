import type { Contents, Entry, Traversable, Visit } from "@wend/core";
import { Draft, topLevel } from "@wend/core/internal";
import { LazyPlace, type Place } from "./place.js";
import { pullEntries } from "./pull.js";
import { linkSteps, type Pass, type Step } from "./step.js";

/** @internal A focus at run time. Another focus takes its steps as its own, also from another copy of Wend. */
export interface Stepped extends Traversable {
  readonly "~steps": readonly Step[];
}

/** @internal The Traversable of some steps. */
export function shapeOfSteps(steps: readonly Step[]): Stepped {
  const follow = linkSteps(steps);
  const pull = (source: unknown): Iterator<Entry> | undefined =>
    pullEntries((pass) => follow(source, topLevel(), 0, undefined, pass))?.[Symbol.iterator]();
  return {
    "~steps": steps,
    walk(source: unknown, visit: Visit): void {
      follow(source, topLevel(), 0, undefined, {
        found: (element, level, slot, key) => visit(element, new LazyPlace(key, level, slot)),
      });
    },
    open(source: unknown, once?: boolean): Contents {
      const draft = new Draft(source, once);
      const places: Place[] = [];
      const found: Pass["found"] = (element, level, slot, key) => {
        draft.hole(element, level, slot);
        places.push(new LazyPlace(key, level, slot));
      };
      follow(source, draft.top, 0, undefined, { found, draft });
      return draft.contents(places);
    },
    pathOf: (place) => (place as Place).path,
    ...(steps.some((step) => step.shape?.pull) && { pull }),
    ...("filterable" in Object(steps.at(-1)?.shape) && { filterable: true }),
  };
}
