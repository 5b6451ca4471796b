import { platformError } from "@wend/quota/internal";

/** @internal Ends work early once its outcome is known. It throws to stop the scheduler, and `ended` catches that. */
export class Halt {
  #reason: Error | undefined;

  /** Call this from a callback or an `accept`. The running callbacks see their signals abort. */
  now(): never {
    this.#reason ??= platformError("AbortError", "Another callback's result ended the traversal");
    throw this.#reason;
  }

  /** Waits for the work, and tells whether it was halted. Any other failure is passed on. */
  async ended(work: Promise<void>): Promise<boolean> {
    try {
      await work;
      return false;
    } catch (error) {
      if (this.#reason && error === this.#reason) return true;
      throw error;
    }
  }
}
