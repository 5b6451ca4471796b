import {
  type Applicative,
  defineApplicative,
  type Effect,
  type EffectDefinition,
  type Traversable,
  traverse,
} from "@wend/core";
import { requireMembers, type Written } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { type HasTraverse, ownTraverse } from "./fantasy-land/own-traverse.js";
import type { ForeignEffect, ForeignShape, ForeignType } from "./foreign-type.js";
import { mappedShape } from "./mapped-shape.js";

type Method = "fantasy-land/map" | "fantasy-land/ap" | "fantasy-land/reduce" | "fantasy-land/traverse";
type Methods = Record<Method, (...all: unknown[]) => unknown>;

function has(value: unknown, method: Method): boolean {
  return typeof (value as Methods | undefined)?.[method] === "function";
}

function map(source: unknown, f: (value: unknown) => unknown): unknown {
  return (source as Methods)["fantasy-land/map"]((value: unknown) => f(value));
}

/**
 * A Fantasy Land Applicative as an effect, from its type representative. Every callback runs, unless `halts` says which
 * results are failures. With `halts`, the effect also suits `concurrentlyUntil`.
 *
 * @example
 * import { fromApplicative } from "@wend/interop/fantasy-land";
 * import { Just, Maybe } from "purify-ts";
 * interface MaybeType extends ForeignType { Type: Maybe<this["Item"]> }
 * const maybes = fromApplicative<MaybeType>(Maybe, {
 *   halts: (maybe) => maybe.isNothing(),
 * });
 * traverse(records, maybes, { a: 1 }, (n) => Just(-n)); // => Just({ a: -1 })
 */
export function fromApplicative<K extends ForeignType>(
  type: { "fantasy-land/of"(value: unknown): unknown },
  options?: Pick<EffectDefinition<ForeignEffect<K>>, "halts" | "expects">,
): Applicative<ForeignEffect<K>>;
export function fromApplicative(type: { "fantasy-land/of"(value: unknown): unknown }, options?: object): unknown {
  requireMembers(type, "fantasy-land/of");
  return defineApplicative<Effect>({
    expects: { name: "a Fantasy Land Applicative", test: (result) => has(result, "fantasy-land/ap") },
    ...options,
    of: (value) => type["fantasy-land/of"](value),
    map,
    map2: (first, second, f) => (second as Methods)["fantasy-land/ap"](map(first, (a) => (b: unknown) => f(a, b))),
  });
}

/**
 * The shape of a Fantasy Land container, which needs only `map` and `reduce`. The key is the position.
 * `traversableLaws` also checks the `traverse` of a container that has one.
 *
 * @example
 * import { fromTraversable } from "@wend/interop/fantasy-land";
 * import { Just, type Maybe } from "purify-ts";
 * interface MaybeType extends ForeignType { Type: Maybe<this["Item"]> }
 * await traverse(
 *   fromTraversable<MaybeType>(),
 *   concurrently(),
 *   Just(1),
 *   async (n) => -n,
 * );
 * // => Just(-1)
 */
export function fromTraversable<K extends ForeignType>(): Traversable<ForeignShape<K>>;
export function fromTraversable(): unknown {
  const shape = mappedShape({
    map(source: unknown, f: (element: unknown) => unknown): unknown {
      if (has(source, "fantasy-land/map") && has(source, "fantasy-land/reduce")) return map(source, f);
      throw new MismatchError("a Fantasy Land container with map and reduce", source);
    },
    each: (source, visit) =>
      (source as Methods)["fantasy-land/reduce"]((_: unknown, element: unknown) => visit(element), undefined),
  });
  const traversals: Written["~traversals"] = {
    traverse: (effect, source, f) =>
      has(source, "fantasy-land/traverse")
        ? ownTraverse(effect, source as HasTraverse, f)
        : traverse(shape, effect, source, (element) => f(element)),
  };
  return { ...shape, "~traversals": traversals };
}

// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type { Applicative, Effect, EffectDefinition, Expectation, Functor, Shape, Traversable } from "@wend/core";
export type { ErrorIn, Foreign, ForeignEffect, ForeignShape, ForeignType, ValueIn } from "./foreign-type.js";
