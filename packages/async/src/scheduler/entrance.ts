import type { Supply } from "@wend/core";
import type { CallOptions, Limiter } from "./options.js";

// What the scheduler needs of a limiter. The limiter brings all the code, so work without one pays no bytes for it.

/** @internal A piece of work that a limiter has let through. */
export interface Slot {
  /** Its index in the supply. Under rules for each key, that need not be the next. */
  readonly index: number;
  /** What the callback's context has as its `limiter`. */
  readonly limiter: Limiter;
}

/** @internal One traversal's way through a limiter. */
export interface Entrance {
  /** The supply's `has`, but "not yet" until some piece of work may start. */
  has: Supply["has"];
  /** Takes the piece that `has` just confirmed. */
  take(index: number): Slot;
  start(slot: Slot, context: unknown): unknown;
  /** Says that a callback has ended. The scheduler asks `has` again right after. */
  end(slot: Slot): void;
  /** Gives up all that was asked for and not taken, and asks for no more. */
  leave(): void;
}

/** @internal Starts an entry point's work, and gives a promise that tells the limiter when it is waited for. */
export type Watcher = <A>(start: () => Promise<A>) => Promise<A>;

/** @internal The members of Wend's own limiters, also those of another copy. A user's own Limiter has none of them. */
export interface Gated extends Limiter {
  "~entrance"?(supply: Supply, options: CallOptions): Entrance;
  /** A Watcher for all the promises of one call. */
  "~watcher"?(): Watcher;
  /**
   * For a call that asks for its slot later. `start` gets a limiter through which that may be the slot of the callback
   * that makes the call now, or `undefined` outside any callback.
   */
  "~later"?<A>(context: CallOptions | undefined, start: (nested: Limiter | undefined) => Promise<A>): Promise<A>;
  /** In a branch of a Task: the limiters that it is under, except for the one that `own` stands for. */
  "~inherited"?(own: Limiter | undefined): Limiter[];
  /** In a branch of a Task: runs one of its steps. */
  "~step"?(step: () => unknown, context: { readonly signal: AbortSignal }): unknown;
}

const unwatched: Watcher = (start) => start();

/** @internal The Watcher of a call with these options, which have not been checked. */
export function watcherOf(options: CallOptions | undefined): Watcher {
  return (options?.limiter as Gated | undefined)?.["~watcher"]?.() ?? unwatched;
}
