import type { Bitraversable, Joinable, NonEmpty, Shape } from "@wend/core";
import type { BoundBitraversable, BoundJoinable, BoundNonEmpty, BoundNonEmptyTraversable } from "./bound.js";

/** The operations that a shape of type `X` gains by being NonEmpty, Joinable or Bitraversable, bound to it. */
export type BoundExtras<T extends Shape, H, X> = ([X] extends [NonEmpty] ? BoundNonEmpty<T> : unknown) &
  ([X] extends [NonEmpty & { open: unknown }] ? BoundNonEmptyTraversable<T, H> : unknown) &
  ([X] extends [Joinable & { open: unknown }] ? BoundJoinable<T> : unknown) &
  ([X] extends [Bitraversable<infer B>] ? BoundBitraversable<B> : unknown);
