import type { Contents } from "./contents.js";
import type { Foldable } from "./foldable.js";
import type { Functor } from "./functor.js";
import type { Shape } from "./shape.js";

/** A shape whose containers can be taken apart and rebuilt. Use its members through the functions that take a shape. */
export interface Traversable<T extends Shape = Shape, H = unknown> extends Foldable<T, H> {
  /** Takes a container apart, and throws if `source` is not one. With `once`, it is rebuilt at most once, and whole. */
  open(source: T["Accepts"], once?: boolean): Contents;
  /** A faster `map` than the one derived from `open`. */
  readonly map?: Functor<T, H>["map"];
}

/** A shape whose containers can lose elements: its `rebuild` honours `positions`. */
export interface Filterable<T extends Shape = Shape, H = unknown> extends Traversable<T, H> {
  readonly filterable: true;
}

/** A shape whose containers can be built from elements alone. */
export interface Buildable<T extends Shape = Shape, H = unknown> extends Filterable<T, H> {
  /** Builds a container of `elements`. It may keep the array. */
  build(elements: unknown[]): T["Accepts"];
}

/** Marks a shape with at most one element, where a container of a container can be flattened. */
export interface Joinable {
  /** Gives the inner container, or the outer one if that is empty. */
  join(nested: unknown): unknown;
}
