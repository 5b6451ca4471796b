import { locateError } from "@wend/kernel/internal";
import type { Contents } from "../classes/contents.js";
import type { OnHole, Page } from "./holes.js";
import { type Level, pathTo, type Slot, type Slots, topLevel } from "./level.js";
import { shallowCopy } from "./shallow-copy.js";

/** Stands in a slot whose element has been filtered out. */
const DROPPED: unique symbol = /* @__PURE__ */ Symbol();

function put({ copy }: Level, slot: Slot, value: unknown): void {
  // Two writes, so that the engine keeps the one for arrays apart from the slower one for properties.
  if (typeof slot === "number") (copy as unknown as unknown[])[slot] = value;
  else (copy as Slots)[slot] = value;
}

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
 * pass. A single rebuild fills its holes in place, and otherwise each rebuild fills those of a copy of it.
 */
export class Draft {
  readonly top: Level = topLevel();
  /** The page of holes that is being filled. With no `pageSize` it is the only one. */
  elements: unknown[] = [];
  holders: Level[] = [];
  slots: Slot[] = [];
  #filled = 0;
  readonly #fullPages: Page[] = [];
  readonly #pageSize: number;
  /** The Levels that a rebuild must put into the ones above them, parents first. */
  readonly #unlinked: Level[] = [this.top];
  readonly #once: boolean | undefined;
  #pristine: Slots[] | undefined;
  #refusal: unknown;

  constructor(source: unknown, once: boolean | undefined, pageSize: number = 2 ** 29) {
    this.#pageSize = pageSize;
    this.top.copy = [source] as unknown as Slots;
    this.#once = once;
  }

  /** Gives a Level its copy. The Level above must have one already. */
  add(level: Level, copy: object): void {
    level.copy = copy as Slots;
    if (this.#once && !level.casing) put(level.up as Level, level.slot, copy);
    else this.#unlinked.push(level);
  }

  /** Fails the rebuild: at once if one is sure to come, and else when it does, since a fold may open a source too. */
  refuse(error: unknown): void {
    if (this.#once) throw error;
    this.#refusal ??= error;
  }

  hole(element: unknown, level: Level, slot: Slot): void {
    if (this.#filled === this.#pageSize) this.#turnPage();
    const at = this.#filled++;
    this.elements[at] = element;
    this.holders[at] = level;
    this.slots[at] = slot;
  }

  /** How many holes there are. */
  get count(): number {
    return this.#fullPages.length * this.#pageSize + this.#filled;
  }

  /** Lists what `f` gives for each hole. */
  list<A>(f: OnHole<A>): A[] {
    const list: A[] = new Array(this.count);
    let position = 0;
    for (const { elements, holders, slots } of this.#pages()) {
      for (let i = 0; i < slots.length; i++, position++)
        list[position] = f(elements[i], position, holders[i] as Level, slots[i] as Slot);
    }
    return list;
  }

  contents(keys: readonly unknown[] | undefined): Contents {
    return {
      elements: ([] as unknown[]).concat(...this.#pages().map((page) => page.elements)),
      keys,
      path: (position) => {
        const { holders, slots } = this.#fullPages[Math.floor(position / this.#pageSize)] ?? this;
        return pathTo(holders[position % this.#pageSize], slots[position % this.#pageSize] as Slot);
      },
      rebuild: (values, positions) => this.#rebuild(values, positions),
    };
  }

  /** Fills each hole with what `f` gives for its position, and finishes a draft that was made to be rebuilt once. */
  fillOnce(f: OnHole<unknown>): unknown {
    this.#fill(f);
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
    this.#fill((_element, position) => all[position]);
    return this.#link(Boolean(positions));
  }

  #fill(f: OnHole<unknown>): void {
    let position = 0;
    // This loop is not shared with `list`, since a further call for each hole would take a tenth of a `map`.
    for (const { elements, holders, slots } of this.#pages()) {
      for (let i = 0; i < slots.length; i++) {
        const level = holders[i] as Level;
        const slot = slots[i] as Slot;
        put(level, slot, f(elements[i], position++, level, slot));
      }
    }
  }

  #pages(): Page[] {
    for (const list of [this.elements, this.holders, this.slots]) list.length = this.#filled;
    return [...this.#fullPages, this];
  }

  #turnPage(): void {
    const { elements, holders, slots } = this;
    this.#fullPages.push({ elements, holders, slots });
    this.elements = new Array(this.#pageSize);
    this.holders = new Array(this.#pageSize);
    this.slots = new Array(this.#pageSize);
    this.#filled = 0;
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
    const all: unknown[] = this.list(() => DROPPED);
    for (let i = 0; i < values.length; i++) all[positions[i] as number] = values[i];
    return all;
  }
}
