import type { Filterable, Shape } from "@wend/core";
import { shapeOfStructure } from "@wend/kernel/internal";
import type { Zipper } from "./zipper.js";

/** The types of {@link zippers}. */
export interface ZipperShape extends Shape {
  Accepts: Iterable<unknown> & { readonly [Symbol.toStringTag]: "Zipper" };
  Element: this["Source"] extends Iterable<infer A> ? A : never;
  Key: number;
  Rebuilt: Zipper<this["Item"], this["Source"] extends Zipper<infer _, infer M> ? M : unknown>;
}

/**
 * Every value of a Zipper, in list order. The cursor and the marks are kept. If filtering drops the value at the
 * cursor, the cursor goes to the next one that is kept.
 *
 * @example
 * map(zippers, Zipper.from([1, 2], 1), (n) => n * 10).peek(); // => some(20)
 */
export const zippers: Filterable<ZipperShape> = /* @__PURE__ */ shapeOfStructure("Zipper");
