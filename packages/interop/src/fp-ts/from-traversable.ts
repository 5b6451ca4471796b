import { checkResult, type Expectation, type Shape, type Traversable } from "@wend/core";
import { requireMembers } from "@wend/core/internal";
import { mappedShape } from "../mapped-shape.js";
import type { Inside, Instance, Replaced, Widest } from "./kinds.js";
import { writtenBy } from "./written.js";

/** An fp-ts Traversable, with any number of type parameters. */
export interface FpTraversable extends Instance {
  map(source: never, f: never): unknown;
  reduce(source: never, initial: never, f: never): unknown;
  traverse(applicative: never): unknown;
}

/** The types of {@link fromTraversable}. */
export interface FpShape<I extends Instance> extends Shape {
  Accepts: Widest<I, unknown>;
  Element: Inside<I, this["Source"]>;
  Key: I extends {
    reduceWithIndex(source: never, initial: never, f: (key: infer K, ...rest: never[]) => never): unknown;
  }
    ? K
    : number;
  Rebuilt: Replaced<I, this["Source"], this["Item"]>;
}

/**
 * An fp-ts Traversable as a shape, in the order of its `traverse`. The key is the index of a TraversableWithIndex, and
 * else the position. It goes as deep as the instance's own `map` and `reduce` can. An instance cannot tell its own
 * containers from other values, so a wrong one is named only if `expects` says how. `traversableLaws` checks the
 * instance's own `traverse`, `sequence` and folds.
 *
 * @example
 * import { fromTraversable } from "@wend/interop/fp-ts";
 * import * as T from "fp-ts/lib/Tree.js";
 * await traverse(
 *   fromTraversable(T.Traversable),
 *   concurrently(),
 *   T.make(1),
 *   async (n) => -n,
 * );
 * // => T.make(-1)
 */
export function fromTraversable<I extends FpTraversable>(
  instance: I,
  options?: { readonly expects?: Expectation },
): Traversable<FpShape<I>>;
export function fromTraversable(instance: object, options: { readonly expects?: Expectation } = {}): unknown {
  requireMembers(instance, "map", "reduce");
  type Operation = (...all: unknown[]) => unknown;
  const { map, reduce, reduceWithIndex } = instance as {
    map: Operation;
    reduce: Operation;
    reduceWithIndex?: Operation;
  };
  const shape = mappedShape({
    map: (source, f) => map(checkResult(options, source), f),
    keyed: Boolean(reduceWithIndex),
    each: (source, visit) =>
      reduceWithIndex
        ? reduceWithIndex(source, undefined, (key: unknown, _: unknown, element: unknown) => visit(element, key))
        : reduce(source, undefined, (_: unknown, element: unknown) => visit(element)),
  });
  return { ...shape, ...writtenBy(instance, shape) };
}
