import type { Path } from "@wend/kernel";
import { type Level, pathTo, put, type Slot } from "./level.js";

/**
 * How many holes are kept together. One long list would be moved out of the engine's young generation, where filling it
 * takes three times as long as all the rest of a traversal. A page is made at its full size, so a much longer one
 * would slow a small source.
 */
const PAGE_SIZE = 64;

/** A hole takes three cells of a page: its element, its Level and its slot. Three lists would be slower to fill. */
const CELLS = 3;

/** What to do with the hole at a position. */
export type OnHole<A> = (element: unknown, position: number, level: Level, slot: Slot) => A;

/** The slots that had an element, in the order that they were found. */
export class Holes {
  count: number = 0;
  #page: unknown[] = [];
  readonly #pages: unknown[][] = [];

  add(element: unknown, level: Level, slot: Slot): void {
    const at = (this.count++ % PAGE_SIZE) * CELLS;
    if (at === 0) {
      this.#page = new Array(PAGE_SIZE * CELLS);
      this.#pages.push(this.#page);
    }
    const page = this.#page;
    page[at] = element;
    page[at + 1] = level;
    page[at + 2] = slot;
  }

  pathAt(position: number): Path {
    const page = this.#pages[Math.floor(position / PAGE_SIZE)] ?? [];
    const at = (position % PAGE_SIZE) * CELLS;
    return pathTo(page[at + 1] as Level, page[at + 2] as Slot);
  }

  /** `list` could give these, but its call for each hole would slow a `traverse` over a focus. */
  elements(): unknown[] {
    const list: unknown[] = new Array(this.count);
    let position = 0;
    for (const page of this.#pages) {
      for (let at = 0; at < page.length && position < this.count; at += CELLS, position++) list[position] = page[at];
    }
    return list;
  }

  /** Lists what `f` gives for each hole. */
  list<A>(f: OnHole<A>): A[] {
    const list: A[] = new Array(this.count);
    let position = 0;
    for (const page of this.#pages) {
      for (let at = 0; at < page.length && position < this.count; at += CELLS, position++)
        list[position] = f(page[at], position, page[at + 1] as Level, page[at + 2] as Slot);
    }
    return list;
  }

  /** Puts what `f` gives for each hole into the copy of its Level. */
  fill(f: OnHole<unknown>): void {
    let position = 0;
    // This loop is not shared with `list`, since a further call for each hole would take a tenth of a `map`.
    for (const page of this.#pages) {
      for (let at = 0; at < page.length && position < this.count; at += CELLS, position++) {
        const level = page[at + 1] as Level;
        const slot = page[at + 2] as Slot;
        put(level, slot, f(page[at], position, level, slot));
      }
    }
  }
}
