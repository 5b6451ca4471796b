import { arrays } from "@wend/array";
import { type Contents, type ElementOf, pathAt, type Shape, type Traversable } from "@wend/core";
import { Level, pathTo, type Search, type Slot } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { locateError } from "@wend/kernel/internal";
import { type Description, described, type Hint, partOf } from "./description.js";
import type { Only } from "./fields.js";

function openAt(shape: Traversable, value: unknown, level: Level, slot: Slot): Contents {
  try {
    return shape.open(value);
  } catch (error) {
    throw locateError(error, pathTo(level, slot));
  }
}

/** Describes a container of another shape, and what each of its elements is. */
export function each<X, Y, T extends Shape>(
  shape: Traversable<T> & NoInfer<Only<X, T["Accepts"], "this shape does not take that type">>,
  inside: NoInfer<Description<ElementOf<T, X>, ElementOf<T, Y>> | Hint<X, Y>>,
): Description<X, Y> {
  if (!shape?.open) throw new MismatchError("a Traversable", shape);
  const parts = [partOf(inside)];
  return described({
    visit(value: unknown, up: Level, slot: Slot, search: Search): boolean {
      if ((shape as Traversable) === arrays && Array.isArray(value)) return search.array(value, up, slot, parts);
      const contents = openAt(shape, value, up, slot);
      const level = new Level(value, up, slot, contents);
      search.draft?.add(level, Array.from(contents.elements));
      // A shape such as `nullables` has the container itself as its element, with an empty path. That is no cycle.
      const isOwnElement = Object.is(contents.elements[0], value) && pathAt(contents, 0).length === 0;
      return search.children(isOwnElement ? undefined : value, level, contents.elements, undefined, parts);
    },
  });
}

/** Describes something that may be `null`, `undefined` or missing, and is then kept as it is. */
export function optional<X, Y>(
  present: NoInfer<Description<Exclude<X, null | undefined>, Exclude<Y, null | undefined>> | Hint<X, Y>>,
): Description<X, Y> {
  const part = partOf(present);
  return described({
    optional: true,
    visit: (value, level, slot, search) =>
      value !== null && value !== undefined && part.visit(value, level, slot, search),
  });
}
