import type { EffectDefinition } from "../classes/applicative.js";

type Collect = EffectDefinition["collect"];

/**
 * Marks a `collect` that calls `rebuild` at most once, so that a shape may fill its copy of the source in place. The mark
 * is on the function and not on its effect, so an effect that is spread with another `collect` does not inherit it.
 */
export function rebuildingOnce<C extends Collect>(collect: C): C {
  return Object.assign(collect, { rebuildsOnce: true });
}

/** @internal */
export function rebuildsOnce(effect: Pick<EffectDefinition, "collect">): boolean {
  return (effect.collect as { rebuildsOnce?: true }).rebuildsOnce === true;
}
