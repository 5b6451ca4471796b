import type { Supply } from "@wend/core";
import type { Limiter } from "./options.js";

// What the scheduler needs of a limiter. The limiter brings all the code, so work without one pays no bytes for it.

/** @internal One traversal's way through a limiter. */
export interface Gate {
  /** The supply's `has`, but "not yet" until there is a slot for that work. */
  has: Supply["has"];
  /** Takes the slot that `has` just confirmed. It gives what the callback's context has as its `limiter`. */
  take(): Limiter;
  /** Starts the callback whose slot was taken last, and lends that slot to what asks for one before it returns. */
  start: Supply["start"];
  /** Gives back a slot whose callback has ended. */
  end(slot: Limiter): void;
  /** Gives up the slot that was asked for and not taken. */
  leave(): void;
}

/** @internal A Limiter as Wend sees it, also from another copy. */
export interface Gated extends Limiter {
  "~gate"(supply: Supply): Gate;
  /** `other` if that lends a slot of the same limit, else this limiter. */
  "~preferring"(other: Limiter | undefined): Limiter;
}
