import {
  type Buildable,
  type ElementOf,
  type Filtered,
  type Fitting,
  type Flattened,
  flatTraverse,
  identity,
  type Shape,
  toArray,
  type Visitor,
} from "@wend/core";
import { buildFromParts } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import type { Holding } from "./holding.js";

/** Container `S` with the elements of each `Part`, which is a container of the same shape or an array. */
export type Concatenated<T extends Shape, S, Part> = Filtered<
  T,
  S,
  Part extends readonly (infer A)[] ? A : ElementOf<T, Part>
>;

function checkBuildable(shape: Buildable): Buildable {
  if (typeof shape?.build === "function") return shape;
  throw new MismatchError("a Buildable", shape);
}

function checkArray(list: readonly unknown[]): readonly unknown[] {
  if (Array.isArray(list)) return list;
  throw new MismatchError("an array", list);
}

/**
 * Builds a container that holds the elements of an array, in order.
 *
 * @example
 * fromArray(sets, [1, 2]); // => new Set([1, 2])
 */
export function fromArray<T extends Shape, B extends H, H>(
  shape: Buildable<T, H>,
  elements: readonly B[],
): Filtered<T, T["Accepts"], B>;
export function fromArray(shape: Buildable, elements: readonly unknown[]): unknown {
  return checkBuildable(shape).build([...checkArray(elements)]);
}

/**
 * Joins any number of containers, in order, as a new one. They come in an array, or in a container of the same shape.
 *
 * @example
 * concat(strings, ["ab", "", "c"]); // => "abc"
 */
export function concat<T extends Shape, S extends T["Accepts"]>(
  shape: Buildable<T>,
  sources: readonly S[],
): Flattened<T, S, S>;
export function concat<T extends Shape, S extends T["Accepts"]>(
  shape: Buildable<T>,
  sources: S & Holding<ElementOf<T, S>, T["Accepts"] | readonly unknown[]>,
): Concatenated<T, S, ElementOf<T, S>>;
export function concat(shape: Buildable, sources: unknown): unknown {
  checkBuildable(shape);
  const parts = Array.isArray(sources) ? sources : toArray(shape, sources);
  return buildFromParts(shape, parts, (position) => [position]);
}

/** Joins two containers as a new one. */
export function append<T extends Shape, S extends T["Accepts"], U extends T["Accepts"]>(
  shape: Buildable<T>,
  first: S,
  second: U,
): Filtered<T, S | U, ElementOf<T, S> | ElementOf<T, U>>;
export function append(shape: Buildable, first: unknown, second: unknown): unknown {
  return concat(shape, [first, second]);
}

/**
 * Maps each element to a container of the same shape or to an array, and joins those in order.
 *
 * @example
 * concatMap(arrays, [1, 2], (n) => [n, -n]); // => [1, -1, 2, -2]
 */
export function concatMap<T extends Shape, S extends T["Accepts"], R extends T["Accepts"]>(
  shape: Buildable<T>,
  source: Fitting<T, S>,
  f: Visitor<T, S, R>,
): Flattened<T, S, R>;
export function concatMap<T extends Shape, S extends T["Accepts"], R extends T["Accepts"] | readonly H[], H>(
  shape: Buildable<T, H>,
  source: Fitting<T, S>,
  f: Visitor<T, S, R>,
): Concatenated<T, S, R>;
export function concatMap(shape: Buildable, source: unknown, f: Visitor<Shape, unknown, unknown>): unknown {
  return flatTraverse(checkBuildable(shape), identity, source, f);
}
