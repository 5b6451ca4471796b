import type { Path } from "@wend/kernel";
import type { AsyncContext, CallOptions, Limiter } from "./options.js";

// What the scheduler needs of a limiter. The limiter brings all the code, so work without one pays no bytes for it.

/** @internal The part of a Supply that a limiter reads. `Supply` in `@wend/core` describes each member. */
export interface Pieces {
  has(index: number, wake: () => void): boolean | undefined;
  start(index: number, context: unknown): unknown;
  peek?(index: number): readonly [element: unknown, key: unknown];
  pathOf?(index: number): Path;
  readonly total?: number | undefined;
}

/** @internal Under the option `~settles`, the context of a piece of work that the limiter can never let through. */
export interface Refused {
  readonly "~refusal"?: readonly [reason: unknown];
}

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
  has: Pieces["has"];
  /** Takes the piece that `has` just confirmed. */
  take(index: number): Slot;
  start(slot: Slot, context: AsyncContext): unknown;
  /** Says that a callback has ended. The scheduler asks `has` again right after. */
  end?(slot: Slot): void;
  /** Gives up all that was asked for and not taken, and asks for no more. */
  leave?(): void;
}

/**
 * @internal Starts an entry point's work, and gives a promise that tells the limiter when it is waited for. The work may
 * call `endWait` as it resolves that promise, so that no more of it starts on its caller's slot.
 */
export type Watcher = <A>(start: (endWait?: () => void) => Promise<A>) => Promise<A>;

/** @internal The members of Wend's own limiters, also those of another copy. A user's own Limiter has none of them. */
export interface Gated extends Limiter {
  "~entrance"?(supply: Pieces, options: CallOptions): Entrance;
  /** A Watcher for all the promises of one call. */
  "~watcher"?(options: CallOptions | undefined): Watcher;
}

const unwatched: Watcher = (start) => start();

/** @internal The Watcher of a call with these options, which have not been checked. */
export function watcherOf(options: CallOptions | undefined): Watcher {
  return (options?.limiter as Gated | undefined)?.["~watcher"]?.(options) ?? unwatched;
}
