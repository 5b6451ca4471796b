import { constants, type ElementOf, type Shape, type Traversable } from "@wend/core";
import { MismatchError } from "@wend/kernel";
import { ContentsBranch } from "./branches.js";
import { type Description, described, type Hint, partOf } from "./description.js";
import type { Only } from "./fields.js";

/** Describes a container of another shape, and what each of its elements is. */
export function each<X, Y, T extends Shape>(
  shape: Traversable<T> & NoInfer<Only<X, T["Accepts"], "this shape does not take that type">>,
  inside: NoInfer<Description<ElementOf<T, X>, ElementOf<T, Y>> | Hint<X, Y>>,
): Description<X, Y> {
  if (!shape?.open) throw new MismatchError("a Traversable", shape);
  const part = partOf(inside);
  return described({ takeApart: (value) => new ContentsBranch(shape.open(value), part) });
}

/** Describes something that may be `null`, `undefined` or missing, and is then kept as it is. */
export function optional<X, Y>(
  present: NoInfer<Description<Exclude<X, null | undefined>, Exclude<Y, null | undefined>> | Hint<X, Y>>,
): Description<X, Y> {
  const part = partOf(present);
  return described({
    optional: true,
    takeApart: (value) =>
      value === null || value === undefined ? new ContentsBranch(constants.open(value), part) : part.takeApart(value),
  });
}
