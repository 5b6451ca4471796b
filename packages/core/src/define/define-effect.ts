import type { Applicative, EffectDefinition } from "../classes/applicative.js";
import type { Effect } from "../classes/effect.js";

/**
 * Makes an Applicative from `collect` alone, for an effect that has a loop of its own. Members that are given
 * override the derived ones.
 *
 * @example
 * interface ThunkEffect extends Effect {
 *   Accepts: () => this["Item"];
 *   Value: this["Source"] extends () => infer A ? A : never;
 *   Wrapped: () => this["Item"];
 * }
 * const later = defineEffect<ThunkEffect>({
 *   collect(contents, f) {
 *     const thunks = runCallbacks(contents, f) as (() => unknown)[];
 *     return () => contents.rebuild(thunks.map((thunk) => thunk()));
 *   },
 * });
 * traverse(arrays, later, [1, 2], (n) => () => n * 2)(); // => [2, 4]
 */
export function defineEffect<F extends Effect>(definition: EffectDefinition<F>): Applicative<F> {
  const combine = (f: (...values: unknown[]) => unknown, ...elements: unknown[]): unknown =>
    definition.collect({ elements, rebuild: (values) => f(...values), path: () => [] }, (result) => result);
  return {
    of: (value) => combine(() => value),
    map: (result, f) => combine(f, result),
    map2: (first, second, f) => combine(f, first, second),
    ...definition,
  } satisfies Applicative as Applicative<F>;
}
