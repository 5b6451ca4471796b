import { type CycleFix, CycleWatch } from "./cycle-watch.js";
import type { Draft } from "./draft.js";
import type { Level, Slot, Slots } from "./level.js";

/** Plain recursion is several times as fast as an explicit stack, and is safe for this many levels. */
const SAFE_DEPTH = 128;

/**
 * To save time, a descent with a draft checks for cycles only from this depth. A fold checks from the start, since it
 * calls back as it goes, and would otherwise give its callback the same element twice.
 */
const SUSPICIOUS_DEPTH = 32;

/** What to do with a value in recursive data. It returns what the Descent's methods return, or `true` to stop. */
export interface Part<D extends Descent = Descent> {
  visit(value: unknown, level: Level, slot: Slot, descent: D): boolean | void;
}

/** What is left to visit of one container. */
type Rest<D extends Descent> = [
  from: number,
  count: number,
  level: Level,
  holder: Slots,
  slots: readonly Slot[] | undefined,
  parts: readonly Part<D>[],
];

/**
 * Goes through recursive data depth first, to any depth, and refuses a cycle.
 *
 * It recurses down to `SAFE_DEPTH`. There it returns `true` all the way up, as if a Part had stopped it, and each
 * container on the way saves its remaining work in `#putOff`. `run` then resumes that work on an empty call stack.
 */
export class Descent {
  readonly draft: Draft | undefined;
  readonly #cycles: CycleWatch;
  /** How many containers are on the call stack. */
  #depth = 0;
  /** Innermost first. It is empty unless the stack is unwinding because it is deep. */
  readonly #putOff: Rest<this>[] = [];

  constructor(draft: Draft | undefined, cycleFix?: CycleFix) {
    this.draft = draft;
    this.#cycles = new CycleWatch(draft ? SUSPICIOUS_DEPTH : 0, cycleFix);
  }

  /** Visits a value and all that is below it. Tells whether a Part stopped the descent. */
  run(part: Part<this>, value: unknown, level: Level, slot: Slot): boolean {
    const pending: Rest<this>[] = [];
    for (let unwound = part.visit(value, level, slot, this); !unwound || this.#putOff.length; ) {
      while (this.#putOff.length) pending.push(this.#putOff.pop() as Rest<this>);
      const rest = pending.pop();
      if (!rest) return false;
      this.#depth = 0;
      unwound = this.#visitFrom(...rest);
    }
    return true;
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
    this.#cycles.enter(node, nodeLevel);
    return this.#visitFrom(0, count, level, holder as Slots, slots, parts);
  }

  #visitFrom(
    from: number,
    count: number,
    level: Level,
    holder: Slots,
    slots: readonly Slot[] | undefined,
    parts: readonly Part<this>[],
  ): boolean {
    if (this.#depth++ === SAFE_DEPTH) return this.#later(from, count, level, holder, slots, parts);
    const shared = parts.length === 1;
    for (let i = from; i < count; i++) {
      const part = parts[shared ? 0 : i] as Part<this>;
      // Two separate reads, so that the JavaScript engine can optimise the one for arrays by itself.
      const isUnwinding = slots
        ? part.visit(holder[slots[i] as Slot], level, slots[i] as Slot, this)
        : part.visit(holder[i], level, i, this);
      if (isUnwinding) return !this.#putOff.length || this.#later(i + 1, count, level, holder, slots, parts);
    }
    this.#depth--;
    this.#cycles.leave();
    return false;
  }

  #later(...rest: Rest<this>): true {
    this.#putOff.push(rest);
    return true;
  }
}
