import type { Level, Slot } from "./level.js";

/** Some holes, in three lists of one length: each is a slot of a Level, and had an element. */
export interface Page {
  readonly elements: unknown[];
  readonly holders: Level[];
  readonly slots: Slot[];
}

/**
 * How many holes are kept together. A list that grows much longer is moved out of the engine's young generation, and
 * filling it then takes three times as long as all the rest of a traversal.
 */
export const PAGE_SIZE = 2048;

/** What to do with the hole at a position. */
export type OnHole<A> = (element: unknown, position: number, level: Level, slot: Slot) => A;
