import { locateError } from "@wend/kernel/internal";
import type { Contents } from "../classes/contents.js";
import { shallowCopy } from "./copy.js";
import { Holes, type OnHole } from "./holes.js";
import { type Level, pathTo, put, type Slot, type Slots, topLevel } from "./level.js";

/** Stands in a slot whose element has been filtered out. */
const DROPPED: unique symbol = /* @__PURE__ */ Symbol();

function finish({ casing, copy }: Level, filtered: boolean): unknown {
  let values = copy as unknown as unknown[];
  let positions: number[] | undefined;
  if (filtered && Array.isArray(values) && values.includes(DROPPED)) {
    const all = values;
    positions = [...all.keys()].filter((position) => all[position] !== DROPPED);
    values = positions.map((position) => all[position]);
  }
  return casing ? casing.rebuild(values, positions) : values;
}

/**
 * A copy of the containers that lead to the elements of nested data, with a hole for each element. It is made in one
 * pass. If it will be rebuilt only once, the holes are filled in place. Otherwise each rebuild fills a fresh copy.
 */
export class Draft {
  readonly top: Level = topLevel();
  readonly holes: Holes = new Holes();
  /** What `hole` was given. These lists are kept for released versions of `@wend/focus`. */
  readonly elements: unknown[] = [];
  readonly holders: Level[] = [];
  readonly slots: Slot[] = [];
  /** The Levels that a rebuild must put into the ones above them, parents first. */
  readonly #unlinked: Level[] = [this.top];
  readonly #once: boolean | undefined;
  #pristine: Slots[] | undefined;
  #refusal: unknown;

  constructor(source: unknown, once: boolean | undefined) {
    this.top.copy = [source] as unknown as Slots;
    this.#once = once;
  }

  /** Gives a Level its copy. The Level above must have one already. */
  add(level: Level, copy: object): void {
    level.copy = copy as Slots;
    if (this.#once && !level.casing) put(level.up as Level, level.slot, copy);
    else this.#unlinked.push(level);
  }

  /**
   * Reports a container that cannot be copied. It throws now if a rebuild is sure to come. Otherwise the error waits
   * for the rebuild, since a fold also opens a source, and needs no copy.
   */
  refuse(error: unknown): void {
    if (this.#once) throw error;
    this.#refusal ??= error;
  }

  /** `holes.add`, for released versions of `@wend/focus`. */
  hole(element: unknown, level: Level, slot: Slot): void {
    this.elements.push(element);
    this.holders.push(level);
    this.slots.push(slot);
    this.holes.add(element, level, slot);
  }

  contents(keys: readonly unknown[] | undefined): Contents {
    return {
      elements: this.holes.elements(),
      keys,
      path: (position) => this.holes.pathAt(position),
      rebuild: (values, positions) => this.#rebuild(values, positions),
    };
  }

  /** Fills each hole with what `f` gives for its position, and finishes a draft that was made to be rebuilt once. */
  fillOnce(f: OnHole<unknown>): unknown {
    this.holes.fill(f);
    return this.#link(false);
  }

  #rebuild(values: unknown[], positions: readonly number[] | undefined): unknown {
    if (this.#refusal) throw this.#refusal;
    const levels = this.#unlinked;
    if (!this.#once) {
      this.#pristine ??= levels.map((level) => level.copy as Slots);
      for (let i = 0; i < levels.length; i++) (levels[i] as Level).copy = shallowCopy(this.#pristine[i] as Slots);
    }
    const all = positions ? this.#withGaps(values, positions) : values;
    this.holes.fill((_element, position) => all[position]);
    return this.#link(Boolean(positions));
  }

  #link(filtered: boolean): unknown {
    const levels = this.#unlinked;
    for (let i = levels.length - 1; i > 0; i--) {
      const level = levels[i] as Level;
      try {
        put(level.up as Level, level.slot, finish(level, filtered));
      } catch (error) {
        throw locateError(error, pathTo(level.up, level.slot));
      }
    }
    return this.top.copy?.[0];
  }

  #withGaps(values: unknown[], positions: readonly number[]): unknown[] {
    const all: unknown[] = this.holes.list(() => DROPPED);
    for (let i = 0; i < values.length; i++) all[positions[i] as number] = values[i];
    return all;
  }
}
