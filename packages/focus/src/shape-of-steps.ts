import type { Contents, Entry, Traversable, Visit } from "@wend/core";
import { Draft, type OnHole, type Overwriting, topLevel } from "@wend/core/internal";
import { LazyPlace, type Place } from "./place.js";
import { pullEntries } from "./pull.js";
import { type Follow, linkSteps, type Pass, type Step } from "./step.js";

/** @internal A focus at run time. Another focus takes its steps as its own, also from another copy of Wend. */
export interface Stepped extends Traversable, Overwriting {
  readonly "~steps": readonly Step[];
}

function draftOf(follow: Follow, source: unknown, once: boolean | undefined): [Draft, placeOf: OnHole<Place>] {
  const draft = new Draft(source, once);
  /** A key is its element's slot, except in a container that has a casing. */
  const keys: unknown[] = [];
  const found: Pass["found"] = (element, level, slot, key) => {
    if (level.casing) keys[draft.holes.count] = key;
    draft.holes.add(element, level, slot);
  };
  follow(source, draft.top, 0, undefined, { found, draft });
  return [draft, (_element, position, level, slot) => new LazyPlace(level.casing ? keys[position] : slot, level, slot)];
}

/** @internal The Traversable of some steps. */
export function shapeOfSteps(steps: readonly Step[]): Stepped {
  const follow = steps[0]?.refuseRoot ?? linkSteps(steps);
  const pull = (source: unknown): Iterator<Entry> | undefined =>
    pullEntries((pass) => follow(source, topLevel(), 0, undefined, pass))?.[Symbol.iterator]();
  return {
    "~steps": steps,
    "~overwrites": steps.filter((step) => !step.test).at(-1)?.childrenKey,
    walk(source: unknown, visit: Visit): void {
      follow(source, topLevel(), 0, undefined, {
        found: (element, level, slot, key) => visit(element, new LazyPlace(key, level, slot)),
      });
    },
    open(source: unknown, once?: boolean): Contents {
      const [draft, placeOf] = draftOf(follow, source, once);
      return draft.contents(draft.holes.list(placeOf));
    },
    // The source is read whole here too. But each place is made only for its own call, and no list of values is.
    map(source: unknown, f: (element: unknown, key?: unknown) => unknown): unknown {
      const [draft, placeOf] = draftOf(follow, source, true);
      return draft.fillOnce((element, position, level, slot) => f(element, placeOf(element, position, level, slot)));
    },
    pathOf: (place) => (place as Place).path,
    ...(steps.some((step) => step.shape?.pull) && { pull }),
    ...("filterable" in Object(steps.at(-1)?.shape) && { filterable: true }),
  };
}
