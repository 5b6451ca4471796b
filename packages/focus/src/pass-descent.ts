import { type CycleFix, Descent, type Level, type Slot } from "@wend/core/internal";
import type { Pass } from "./step.js";

/** @internal The Descent that `nodes` or `anywhere` makes within one pass of a focus over its source. */
export class PassDescent extends Descent {
  readonly pass: Pass;
  /** The Level that holds the value where the descent began, and that value's key. */
  readonly #start: Level;
  readonly #startKey: unknown;

  constructor(pass: Pass, start: Level, key: unknown, cycleFix?: CycleFix) {
    super(pass.draft, cycleFix);
    this.pass = pass;
    this.#start = start;
    this.#startKey = key;
  }

  keyAt(level: Level, slot: Slot): unknown {
    if (level.casing === undefined) return slot;
    if (level === this.#start) return this.#startKey;
    return level.casing.keys ? level.casing.keys[slot as number] : slot;
  }
}
