/** A callback's third argument. */
export interface AsyncContext {
  /** Aborts if the traversal fails or is cancelled while this callback runs. Each callback has its own. */
  readonly signal: AbortSignal;
}

/** How far a traversal has come. */
export interface Progress {
  /** How many callbacks have given a value. */
  readonly completed: number;
  /** How many elements there are, or `undefined` for a source that is pulled lazily. */
  readonly total: number | undefined;
}

/** The options of every async entry point. */
export interface AsyncOptions {
  /** The most callbacks that run at once: a positive integer, or `Infinity`, which is the default. */
  readonly concurrency?: number | undefined;
  /** Cancels the work, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Called each time a callback gives a value, with `drain` after a failure too. If it throws, the work fails with that error. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  /** Reports a failure only when the running callbacks have ended. By default it is reported at once. */
  readonly drain?: boolean | undefined;
}
