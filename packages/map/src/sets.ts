import type { Buildable, Shape } from "@wend/core";
import { walkIterable } from "@wend/core/internal";
import { isSetLike, wrongContainer } from "@wend/kernel/internal";

/** The types of {@link sets}. */
export interface SetShape extends Shape {
  Accepts: ReadonlySet<unknown>;
  Element: this["Source"] extends ReadonlySet<infer A> ? A : never;
  Key: number;
  Rebuilt: Set<this["Item"]>;
}

function checkSet(source: SetShape["Accepts"]): SetShape["Accepts"] {
  if (isSetLike(source)) return source;
  throw wrongContainer("a Set", source);
}

function build(values: unknown[]): Set<unknown> {
  return new Set(values);
}

/**
 * The members of a Set, in insertion order. The key is the position. Equal results merge when the Set is rebuilt, so
 * it can come back smaller, and the composition law holds only for callbacks that keep elements distinct.
 *
 * @example
 * map(sets, new Set([1, 2, 3]), (n) => n % 2); // => new Set([1, 0])
 */
export const sets: Buildable<SetShape> = {
  filterable: true,
  walk: (source, visit) => walkIterable(checkSet(source), visit),
  open: (source) => ({ elements: [...checkSet(source)], rebuild: build }),
  build,
};
