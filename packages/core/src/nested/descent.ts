import { CycleError } from "@wend/kernel";
import { Ancestors } from "@wend/kernel/internal";
import type { Draft } from "./draft.js";
import { type Level, pathTo, type Slot, type Slots } from "./level.js";

/** Plain recursion is several times as fast as an explicit stack, and is safe for this many levels. */
const SAFE_DEPTH = 128;

/** Data is seldom deeper than this, unless it has a cycle. */
const SUSPICIOUS_DEPTH = 32;

/** What to do with a value in recursive data. It returns what the Descent's methods return, or `true` to stop. */
export interface Part<D extends Descent = Descent> {
  visit(value: unknown, level: Level, slot: Slot, descent: D): boolean | void;
}

type Resume = () => boolean | void;

/**
 * Goes through recursive data depth first, to any depth, and refuses a cycle. It recurses while that is safe. Then each
 * level on the call stack notes where it was and returns, and they are resumed one by one from an empty stack.
 */
export class Descent {
  readonly draft: Draft | undefined;
  #ancestors = new Ancestors();
  /**
   * The level from which cycles are looked for. A fold looks from the top, since it must not visit an element twice. A
   * draft has called nobody back yet, and looking at every level would take a quarter of its time.
   */
  #watchFrom: number;
  /** How many containers are open, and how many of those are on the call stack. */
  #level = 0;
  #depth = 0;
  /** The levels that are returning because the stack is deep, innermost first. */
  readonly #suspended: Resume[] = [];
  #start: Resume | undefined;
  readonly #cycleFix: string | undefined;

  constructor(draft: Draft | undefined, cycleFix?: string) {
    this.draft = draft;
    this.#cycleFix = cycleFix;
    this.#watchFrom = draft ? SUSPICIOUS_DEPTH : 0;
  }

  /** Visits a value and all that is below it. Tells whether a Part stopped the descent. */
  run(part: Part<this>, value: unknown, level: Level, slot: Slot): boolean {
    // Not a closure: V8 takes one that is assigned to a property for a method, and keeps the draft in its old generation.
    this.#start = part.visit.bind(part, value, level, slot, this);
    return this.#runFromStart();
  }

  #runFromStart(): boolean {
    const pending = [this.#start];
    for (let resume = pending.pop(); resume; resume = pending.pop()) {
      this.#depth = 0;
      if (resume() && !this.#suspended.length) return true;
      pending.push(...this.#suspended.splice(0).reverse());
    }
    return false;
  }

  /**
   * Visits the slots of `holder` that `slots` lists, or else those of an array. `parts` has a Part for each, or one for
   * all. `node` is what may not be found again below, or `undefined` for no such check, and `nodeLevel` is where it is.
   * The caller must return this method's answer at once.
   */
  children(
    node: unknown,
    level: Level,
    holder: object,
    slots: readonly Slot[] | undefined,
    parts: readonly Part<this>[],
    nodeLevel: Level = level,
  ): boolean {
    const count = (slots ?? (holder as unknown[])).length;
    if (count === 0) return false;
    if (this.#level++ >= this.#watchFrom && !this.#ancestors.enter(node)) this.#refuseCycle(nodeLevel);
    if (this.#depth < SAFE_DEPTH) return this.#visitFrom(0, count, level, holder as Slots, slots, parts);
    return this.#suspend(0, count, level, holder as Slots, slots, parts);
  }

  #visitFrom(
    from: number,
    count: number,
    level: Level,
    holder: Slots,
    slots: readonly Slot[] | undefined,
    parts: readonly Part<this>[],
  ): boolean {
    const shared = parts.length === 1;
    this.#depth++;
    for (let i = from; i < count; i++) {
      const part = parts[shared ? 0 : i] as Part<this>;
      // Two reads, so that the engine keeps the one for arrays apart from the slower one for properties.
      const unwinding = slots
        ? part.visit(holder[slots[i] as Slot], level, slots[i] as Slot, this)
        : part.visit(holder[i], level, i, this);
      if (unwinding) return !this.#suspended.length || this.#suspend(i + 1, count, level, holder, slots, parts);
    }
    this.#depth--;
    if (--this.#level >= this.#watchFrom) this.#ancestors.leave();
    return false;
  }

  /** A cycle that was noticed late is gone through again, to name the place where it first closes. */
  #refuseCycle({ up, slot }: Level): never {
    if (this.#watchFrom) {
      [this.#watchFrom, this.#level, this.#ancestors] = [0, 0, new Ancestors()];
      this.#runFromStart();
    }
    throw new CycleError(pathTo(up, slot), this.#cycleFix);
  }

  #suspend(...where: [number, number, Level, Slots, readonly Slot[] | undefined, readonly Part<this>[]]): true {
    this.#suspended.push(() => this.#visitFrom(...where));
    return true;
  }
}
