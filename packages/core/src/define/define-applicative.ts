import { MismatchError } from "@wend/kernel";
import { requireMembers } from "../checks/check-instance.js";
import type { Applicative, Apply, Callback, EffectDefinition } from "../classes/applicative.js";
import type { Contents } from "../classes/contents.js";
import type { Effect } from "../classes/effect.js";
import { runCallbacks } from "../engine/run-callbacks.js";

/** What {@link defineApply} takes. */
export interface ApplyDefinition<F extends Effect> extends Partial<EffectDefinition<F>> {
  map(result: F["Accepts"], f: (value: unknown) => unknown): F["Accepts"];
  map2(first: F["Accepts"], second: F["Accepts"], f: (first: unknown, second: unknown) => unknown): F["Accepts"];
}

/** What {@link defineApplicative} takes. */
export interface ApplicativeDefinition<F extends Effect> extends Partial<ApplyDefinition<F>> {
  of(value: unknown): F["Accepts"];
  map2: ApplyDefinition<F>["map2"];
}

type Pair = readonly [unknown, unknown];

/**
 * Joins the results in a balanced tree, so a deferred effect nests only log n deep. Their values meet in immutable
 * pairs, which the branches of a branching effect can share, and become an array once for each outcome.
 */
function collectBalanced(effect: ApplyDefinition<Effect>, contents: Contents, f: Callback): unknown {
  const results = runCallbacks(contents, f, effect);
  const join = (from: number, to: number): unknown => {
    if (to - from < 2) return results[from];
    const middle = (from + to) >>> 1;
    return effect.map2(join(from, middle), join(middle, to), (a, b): Pair => [a, b]);
  };
  const count = results.length;
  const spread = (tree: unknown, from: number, to: number, values: unknown[]): unknown[] => {
    if (to - from < 2) values.push(tree);
    else {
      const middle = (from + to) >>> 1;
      spread((tree as Pair)[0], from, middle, values);
      spread((tree as Pair)[1], middle, to, values);
    }
    return values;
  };
  return effect.map(join(0, count), (tree) => contents.rebuild(spread(tree, 0, count, [])));
}

/**
 * Makes an effect with no `of`, for {@link traverseNonEmpty}.
 *
 * @example
 * interface Rated<A> { rating: number; value: A }
 * interface RatedEffect extends Effect {
 *   Accepts: Rated<this["Item"]>;
 *   Value: this["Source"] extends Rated<infer A> ? A : never;
 *   Wrapped: Rated<this["Item"]>;
 * }
 * const worst = defineApply<RatedEffect>({
 *   map: (a, f) => ({ rating: a.rating, value: f(a.value) }),
 *   map2: (a, b, f) => ({
 *     rating: Math.min(a.rating, b.rating),
 *     value: f(a.value, b.value),
 *   }),
 * });
 * traverseNonEmpty(nonEmptyArrays, worst, [4, 2], (n) => ({
 *   rating: n,
 *   value: -n,
 * }));
 * // => { rating: 2, value: [-4, -2] }
 */
export function defineApply<F extends Effect>(definition: ApplyDefinition<F>): Apply<F> {
  requireMembers(definition, "map", "map2");
  return {
    collect(contents: Contents, f: Callback): unknown {
      if (contents.elements.length) return collectBalanced(definition, contents, f);
      throw new MismatchError("at least one element for an effect with no `of`", 0);
    },
    ...definition,
  } as Apply<F>;
}

/**
 * Makes an Applicative from `of` and `map2`. It is safe for any number of elements, deferred or not, and for effects
 * that branch. Add `halts` for early exit, or `map` or `collect` to override the derived ones.
 *
 * @example
 * interface ThunkEffect extends Effect {
 *   Accepts: () => this["Item"];
 *   Value: this["Source"] extends () => infer A ? A : never;
 *   Wrapped: () => this["Item"];
 * }
 * const later = defineApplicative<ThunkEffect>({
 *   of: (value) => () => value,
 *   map2: (a, b, f) => () => f(a(), b()),
 * });
 * traverse(arrays, later, [1, 2], (n) => () => n * 2)(); // => [2, 4]
 */
export function defineApplicative<F extends Effect>(definition: ApplicativeDefinition<F>): Applicative<F> {
  requireMembers(definition, "of", "map2");
  const effect: ApplyDefinition<F> & EffectDefinition<F> = {
    map: (result, f) => definition.map2(result, definition.of(undefined), (value) => f(value)),
    collect: (contents, f) =>
      contents.elements.length
        ? collectBalanced(effect, contents, f)
        : effect.map(definition.of(undefined), () => contents.rebuild([])),
    ...definition,
  };
  return effect as Applicative<F>;
}
