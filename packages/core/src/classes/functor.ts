import type { Shape, Shaped } from "./shape.js";

/** A shape that can be mapped but perhaps not visited, as the results of a function cannot. */
export interface Functor<T extends Shape = Shape, H = unknown> extends Shaped<T, H> {
  map(source: T["Accepts"], f: (element: unknown, key?: unknown) => unknown): T["Accepts"];
}

/** A shape that takes values in, as a predicate does. */
export interface Contravariant<T extends Shape = Shape> extends Shaped<T> {
  contramap(source: T["Accepts"], f: (value: unknown) => unknown): T["Accepts"];
}

/** A shape that both takes and gives values, as a monoid does. */
export interface Invariant<T extends Shape = Shape> extends Shaped<T> {
  imap(source: T["Accepts"], to: (value: unknown) => unknown, from: (value: unknown) => unknown): T["Accepts"];
}
