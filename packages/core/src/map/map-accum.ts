import { checkCallback } from "@wend/kernel/internal";
import { checkPair } from "../checks/check-answer.js";
import type { Monad } from "../classes/applicative.js";
import { type Contents, keyAt, pathAt } from "../classes/contents.js";
import type { Effect, ValueOf, Wrapped, Yielding } from "../classes/effect.js";
import type { Fitting, Rebuilt, Reducer, Shape, StartingFrom } from "../classes/shape.js";
import type { Traversable } from "../classes/traversable.js";
import { collectInTurn } from "../engine/collect-in-turn.js";
import { guarded } from "../engine/guarded.js";
import { holding, open } from "../engine/read-source.js";
import { reverseContents } from "../engine/select-contents.js";

type Accumulate = (state: unknown, element: unknown, key: unknown) => unknown;

function accumulate(contents: Contents, initial: unknown, f: Accumulate): [unknown, unknown] {
  checkCallback(f);
  const { elements, keys } = contents;
  const count = elements.length;
  const values: unknown[] = new Array(count);
  const path = pathAt.bind(undefined, contents);
  let state = initial;
  for (let i = 0; i < count; i++) {
    const pair = checkPair(f(state, elements[i], keys ? keys[i] : i), path, i);
    state = pair[0];
    values[i] = pair[1];
  }
  return [state, contents.rebuild(values)];
}

/**
 * Maps from first to last while threading a state. The callback returns `[state, value]`, and the call gives
 * `[state, container]`.
 *
 * @example
 * mapAccumLeft(arrays, ["a", "b"], 1, (id, name) => [id + 1, name + id]);
 * // => [3, ["a1", "b2"]]
 */
export function mapAccumLeft<T extends Shape, S extends T["Accepts"], A, B extends H, H>(
  shape: Traversable<T, H>,
  source: Fitting<T, S>,
  initial: A,
  f: Reducer<T, S, A, readonly [state: A, value: B]>,
): [state: A, container: Rebuilt<T, S, B>];
export function mapAccumLeft(shape: Traversable, source: unknown, initial: unknown, f: Accumulate): unknown {
  const contents = open(shape, source, true);
  return holding(shape, source, () => accumulate(contents, initial, f));
}

/**
 * {@link mapAccumLeft} from last to first. Each value still lands in its element's place.
 *
 * @example
 * mapAccumRight(arrays, ["a", "b"], 1, (id, name) => [id + 1, name + id]);
 * // => [3, ["a2", "b1"]]
 */
export function mapAccumRight<T extends Shape, S extends T["Accepts"], A, B extends H, H>(
  shape: Traversable<T, H>,
  source: Fitting<T, S>,
  initial: A,
  f: Reducer<T, S, A, readonly [state: A, value: B]>,
): [state: A, container: Rebuilt<T, S, B>];
export function mapAccumRight(shape: Traversable, source: unknown, initial: unknown, f: Accumulate): unknown {
  const contents = reverseContents(open(shape, source));
  return holding(shape, source, () => accumulate(contents, initial, f));
}

/**
 * {@link mapAccumLeft} with a callback that has an effect.
 *
 * @example
 * const spend = (budget: number, cost: number) =>
 *   cost > budget ? err(cost) : ok([budget - cost, "paid"] as const);
 * mapAccumM(arrays, firstError, [3, 4], 10, spend);
 * // => ok([3, ["paid", "paid"]])
 */
export function mapAccumM<
  T extends Shape,
  F extends Effect,
  S extends T["Accepts"],
  H,
  I,
  A = I,
  R extends Yielding<F, readonly [state: A, value: H]> = Yielding<F, readonly [state: A, value: H]>,
>(
  shape: Traversable<T, H>,
  monad: Monad<F>,
  source: Fitting<T, S>,
  initial: I,
  f: Reducer<T, S, A, R> & StartingFrom<I>,
): Wrapped<F, R, [state: A, container: Rebuilt<T, S, ValueOf<F, R> extends readonly [unknown, infer B] ? B : never>]>;
export function mapAccumM(shape: Traversable, monad: Monad, source: unknown, initial: unknown, f: Accumulate): unknown {
  return guarded(monad, () => {
    const contents = open(shape, source);
    checkCallback(f);
    const path = pathAt.bind(undefined, contents);
    return collectInTurn(
      monad,
      contents,
      initial,
      (state, element, position) => f(state, element, keyAt(contents, position)),
      (pair, position) => checkPair(pair, path, position),
      (state, container) => [state, container],
    );
  });
}
