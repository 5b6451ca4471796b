import type { Effect, Shape, Traversable } from "@wend/core";
import { isPlainObject, Level, type Part, type Search, type Slot, shallowCopy, shapeOfPart } from "@wend/core/internal";
import { ownKeys } from "@wend/kernel/internal";
import type { LeafOf, WithLeafValues, WithLeaves } from "./leaf-types.js";

/** The types of {@link jsonLeaves}. */
export interface JsonShape extends Shape {
  /** Filled in by `sequence`. */
  Effect: unknown;
  Element: LeafOf<this["Source"]>;
  Key: PropertyKey | undefined;
  Rebuilt: WithLeaves<this["Source"], this["Item"]>;
  Sequenced: WithLeafValues<this["Source"], Extract<this["Effect"], Effect>>;
}

const json: Part<Search> = {
  visit(value: unknown, up: Level, slot: Slot, search: Search): boolean | void {
    if (typeof value !== "object" || value === null) return search.found(value, up, slot);
    if (Array.isArray(value)) return search.array(value, up, slot, parts);
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype !== Object.prototype && !isPlainObject(value)) return search.found(value, up, slot);
    const level = new Level(value, up, slot);
    search.draft?.add(level, prototype ? { ...value } : shallowCopy(value));
    const holder = level.copy ?? value;
    return search.children(value, level, holder, ownKeys(holder), parts);
  },
};

const parts: readonly Part<Search>[] = [json];

/**
 * The leaves of any nesting of arrays and plain objects, depth first. Anything else, such as a Date or a promise, is a
 * leaf. The key is the leaf's own property or index, empty arrays and objects are kept, and what a callback returns is
 * never entered.
 *
 * @example
 * await sequence(jsonLeaves, concurrently(), {
 *   user: { id: Promise.resolve(7) },
 *   tags: [],
 * });
 * // => { user: { id: 7 }, tags: [] }
 */
export const jsonLeaves: Traversable<JsonShape> = /* @__PURE__ */ shapeOfPart(json, "slots");
