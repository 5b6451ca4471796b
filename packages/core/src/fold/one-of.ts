import { combineAll } from "@wend/kernel/internal";
import { checkHas } from "../checks/check-instance.js";
import type { Alternative, Callback } from "../classes/applicative.js";
import type { Effect, Taking, ValueOf, Wrapped } from "../classes/effect.js";
import type { Foldable } from "../classes/foldable.js";
import type { ElementOf, Fitting, Shape, Visitor } from "../classes/shape.js";
import { checkWalk } from "../engine/read-source.js";
import { itself } from "../engine/run-callbacks.js";
import { WalkChecker } from "../engine/walk-checker.js";

/**
 * Maps each element to a result, and chooses among them as the effect does: `allPresent` takes the first that is
 * present and stops there, and `combinations` takes them all.
 *
 * @example
 * oneOfMap(arrays, allPresent, [1, 2, 4], (n) => someIf(n % 2 === 0, n));
 * // => some(2)
 */
export function oneOfMap<T extends Shape, F extends Effect, S extends T["Accepts"], R extends F["Accepts"]>(
  shape: Foldable<T>,
  effect: Alternative<F>,
  source: Fitting<T, S>,
  f: Visitor<T, S, R>,
): Wrapped<F, R, ValueOf<F, R>>;
export function oneOfMap(shape: Foldable, effect: Alternative, source: unknown, f: Callback): unknown {
  checkHas(effect, "an effect that can choose, such as allPresent", "choice");
  const results: unknown[] = [];
  const answers = new WalkChecker(shape, source);
  checkWalk(shape, f).walk(source, (element, key) => {
    const result = answers.check(effect.expects, f(element, key), key);
    results.push(result);
    return effect.wins?.(result);
  });
  return combineAll(effect.choice, results);
}

/**
 * Chooses among the results in a container, as {@link oneOfMap} does.
 *
 * @example
 * oneOf(arrays, allPresent, [none, some(1), some(2)]); // => some(1)
 */
export function oneOf<T extends Shape, F extends Effect, S extends T["Accepts"]>(
  shape: Foldable<T>,
  effect: Alternative<F> & Taking<ElementOf<T, S>>,
  source: Fitting<T, S>,
): Wrapped<F, ElementOf<T, S>, ValueOf<F, ElementOf<T, S>>>;
export function oneOf(shape: Foldable, effect: Alternative, source: unknown): unknown {
  return oneOfMap(shape, effect, source, itself);
}
