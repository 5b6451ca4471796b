import { type Casing, type Draft, Level, pathTo } from "@wend/core/internal";
import type { Path } from "@wend/kernel";
import type { Follow, Pass, Step } from "../step.js";
import { GONE } from "./change.js";
import { Rebuilder } from "./rebuilder.js";
import { type Reached, Selection } from "./selection.js";
import { Spot } from "./spot.js";

const resultIn: Casing["rebuild"] = (values) => (values.length ? values[0] : GONE);

/**
 * Adds all the selected values to the draft as one flat container, which the Rebuilder puts back together. Each value
 * also gets a Level of its own, so that errors have its real path.
 */
function addToDraft(steps: readonly Step[], start: Reached, pass: Pass, draft: Draft): void {
  const selected: Reached[] = [];
  new Selection(steps, pass).run(start, (reached) => void selected.push(reached));
  const spots = selected.map(({ spot }) => spot);
  const areNodes = steps.filter((step) => !step.test).at(-1)?.childrenKey !== undefined;
  const rebuilder = new Rebuilder(start.spot, spots, areNodes);
  if (!rebuilder.isNeeded) return;
  const whole = new Level(start.spot.value, start.level, start.slot, {
    path(position: number): Path {
      const { level, slot } = selected[position] as Reached;
      return pathTo(level, slot).slice(pathTo(start.level, start.slot).length);
    },
    rebuild: (results) => rebuilder.rebuild(results),
  });
  draft.add(
    whole,
    spots.map(({ value }) => value),
  );
  const casing: Casing = { path: () => [], rebuild: resultIn };
  for (const [position, { spot, level, key }] of selected.entries()) {
    const own = new Level(level.source, whole, position, casing);
    draft.add(own, [spot.value]);
    pass.found(spot.value, own, 0, key);
  }
}

/**
 * @internal Joins steps that may reach one place in several ways, as in `focus(nodes("kids"), "kids", arrays)`, where
 * both `nodes` and the later steps reach each child. It records a Spot for each place that it passes, so steps that
 * cannot overlap are faster with `linkSteps`.
 */
export function linkOverlapping(steps: readonly Step[]): Follow {
  return (value, level, slot, key, pass) => {
    const start: Reached = { spot: new Spot(value, undefined, undefined), level, slot, key };
    if (pass.draft) return addToDraft(steps, start, pass, pass.draft);
    return new Selection(steps, pass).run(start, (at) => pass.found(at.spot.value, at.level, at.slot, at.key));
  };
}
