import type { Applicative } from "./applicative.js";

/** A textbook `traverse`. It may leave out keys. */
export type WrittenTraversal = (
  effect: Applicative,
  source: unknown,
  f: (element: unknown, key?: unknown) => unknown,
) => unknown;

/** An element, with its key if there is one. */
export type Listed = readonly [element: unknown, key?: unknown];

/** Lists a container from first to last, by one of its folds. */
export type WrittenFold = (source: unknown) => readonly Listed[];

/** The operations of another library's instance, by name, that its shape never calls. Only the law kit reads them. */
export interface Written {
  readonly "~traversals"?: Readonly<Record<string, WrittenTraversal>>;
  readonly "~folds"?: Readonly<Record<string, WrittenFold>>;
}
