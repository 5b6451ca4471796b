import { arrays } from "@wend/array";
import type { Effect, Shape, Traversable } from "@wend/core";
import { records } from "@wend/record";
import { ContentsBranch } from "./branches.js";
import type { LeafOf, WithLeafValues, WithLeaves } from "./leaf-types.js";
import type { Branch, Part } from "./part.js";
import { shapeOfPart } from "./shape-of-part.js";

/** The types of {@link jsonLeaves}. */
export interface JsonShape extends Shape {
  /** Filled in by `sequence`. */
  Effect: unknown;
  Element: LeafOf<this["Source"]>;
  Key: PropertyKey | undefined;
  Rebuilt: WithLeaves<this["Source"], this["Item"]>;
  Sequenced: WithLeafValues<this["Source"], Extract<this["Effect"], Effect>>;
}

/** Another realm has an `Object.prototype` of its own, which is known by having no prototype. */
function isPlain(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

const json: Part = {
  takeApart(value: unknown): Branch | undefined {
    if (typeof value !== "object" || value === null) return undefined;
    if (Array.isArray(value)) return new ContentsBranch(arrays.open(value), json);
    return isPlain(value) ? new ContentsBranch(records.open(value), json) : undefined;
  },
};

/**
 * The leaves of any nesting of arrays and plain objects, depth first. Anything else, such as a Date or a promise, is a
 * leaf. The key is the leaf's own property or index, empty arrays and objects are kept, and what a callback returns is
 * never entered.
 *
 * @example
 * await sequence(jsonLeaves, concurrently(), { user: { id: Promise.resolve(7) }, tags: [] }); // => { user: { id: 7 }, tags: [] }
 */
export const jsonLeaves: Traversable<JsonShape> = /* @__PURE__ */ shapeOfPart(json, (branch, slot) =>
  (branch as ContentsBranch | undefined)?.keyAt(slot),
) as Traversable<JsonShape>;
