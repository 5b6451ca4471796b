import type { Path } from "@wend/kernel";
import type { Entry } from "./foldable.js";

/** Work for an async effect to start as it has room. */
export interface Supply {
  /**
   * Tells whether there is a piece of work with this index. `undefined` means "not yet": `wake` is called when it is
   * worth asking again. It throws if the source has failed.
   */
  has(index: number, wake: () => void): boolean | undefined;
  /** Starts the piece of work that `has` just confirmed. */
  start(index: number, context: unknown): unknown;
  /**
   * The element of a piece that `has` has confirmed and that has not started, with its key. A supply that has this may be
   * asked about later pieces before that one starts, and may have its pieces started in any order.
   */
  peek?(index: number): Entry;
  /** The path of the element that `peek` gives. Left out, a path is the index. */
  pathOf?(index: number): Path;
  /** Takes the value of a piece of work, and throws to end them all. It is `late` if the work has already failed. */
  accept?(index: number, value: unknown, late?: boolean): void;
  /** Called when the work has failed, so that nothing more will start. */
  stop?(): void;
  /** Called right after `start`: gives a function for the path of that piece's element. Left out, a path is the index. */
  locate?(index: number): () => Path;
  /** How many pieces there are, if that is known. */
  readonly total?: number | undefined;
}
