import { type Slots, writableCopy } from "@wend/core/internal";
import type { Spot, View } from "./spot.js";

/** @internal The result for an element that has been filtered out. */
export const GONE: unique symbol = /* @__PURE__ */ Symbol();

/** @internal A place that is new in the result, since it is selected or lies on the way to what is. */
export interface Change {
  readonly spot: Spot;
  /** The changes of its properties, and the Views that hold a change. */
  readonly properties: Change[];
  readonly views: View[];
  /**
   * How many new values must be put inside it: one for each selected place below it, and one for each View. It can be 0
   * for an array of children, which is copied even if nothing in it is selected.
   */
  readonly writesInside: number;
  /** The value as it was when the traversal started. */
  readonly snapshot: object | undefined;
  /** Its value in the rebuild that is under way. For a selected place that is at first what the callback gave. */
  built: unknown;
}

/** @internal A property, and its new value or `GONE`. */
export type Write = readonly [property: Change, value: unknown];

/** @internal */
export function isSelected({ spot }: Change): boolean {
  return spot.selectedAt >= 0;
}

/** @internal How many writes would be lost if this place were left out of the result. */
export function writesAt(change: Change): number {
  return change.writesInside + Number(isSelected(change));
}

/** @internal */
export function keyOf({ spot }: Change): PropertyKey {
  return spot.key as PropertyKey;
}

/** @internal A copy of `base` with some properties written, or `base` itself if there are none. */
export function withWrites(base: object, writes: readonly Write[]): unknown {
  if (!writes.length) return base;
  const copy: Slots = writableCopy(
    base,
    writes.map(([property]) => keyOf(property)),
  );
  for (const [property, value] of writes) {
    if (value === GONE && !Array.isArray(copy)) delete copy[keyOf(property)];
    else copy[keyOf(property)] = value;
  }
  return Array.isArray(copy) && copy.includes(GONE) ? Array.from(copy).filter((value) => value !== GONE) : copy;
}
