/** A callback's third argument. */
export interface AsyncContext {
  /** Aborts if the traversal fails or is cancelled while this callback runs. Each callback has its own. */
  readonly signal: AbortSignal;
  /** Set if the work has a limiter. It lends this callback's slot to nested work, so pass the context as its options. */
  readonly limiter?: Limiter | undefined;
  /** Set if the work has `drain`, so that nested work which takes the context as its options is drained too. */
  readonly drain?: boolean | undefined;
}

/** One limit for many calls. Make one with {@link limiter}. */
export interface Limiter {
  /** How many slots are in use. */
  readonly running: number;
  /** How many calls wait for a slot. A traversal waits for one at a time. */
  readonly waiting: number;
  /** Runs `f` once it has a slot. An abort rejects at once, but the slot is held until `f` has really ended. */
  run<R>(
    f: (context: AsyncContext) => R,
    options?: Pick<AsyncOptions, "signal" | "drain" | "limiter"> & Charge,
  ): Promise<Awaited<R>>;
}

/** What a limiter's rules need to know of one call of `run`. Each is read only if there is such a rule. */
export interface Charge {
  /** What the call counts as in a rate that has a `cost`. The default is 1. */
  readonly cost?: number | undefined;
  /** The call's key under `perKey`. Keys compare as a Map's do. */
  readonly key?: unknown;
}

/** What a limiter's rules need to know of each element `A`. Each is read only if there is such a rule. */
export interface Measures<A = never, K = never> {
  /** What an element's callback counts as in a rate that has a `cost`. The default is 1. */
  readonly costOf?: ((element: A, key: K) => number) | undefined;
  /** An element's key under `perKey`, which needs one. Keys compare as a Map's do. */
  readonly keyOf?: ((element: A, key: K) => unknown) | undefined;
}

/** The options of a limiter's `run`. */
export type RunOptions = Given<Pick<AsyncOptions, "signal" | "drain" | "limiter">> & Charge;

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
  /** A limit that this work shares with other work. It applies beside `concurrency`. */
  readonly limiter?: Limiter | undefined;
  /** Cancels the work, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Called each time a callback gives a value, with `drain` after a failure too. If it throws or rejects, the work fails with that error. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  /**
   * Reports a failure only when the running callbacks have ended. By default it is reported at once. If it is the source
   * that fails, they are left to finish, and their signals do not abort.
   */
  readonly drain?: boolean | undefined;
}

/** Options `O` as a function takes them: `signal` may also be `null`, as it may for `fetch`. */
export type Given<O> = { [K in keyof O]: K extends "signal" ? O[K] | null : O[K] };

/** Options `O` of work on elements `A` that have keys `K`. */
export type OptionsFor<O, A = never, K = never> = Given<O> & Measures<NoInfer<A>, NoInfer<K>>;

/** @internal The options that an entry point was given. */
export interface CallOptions extends Given<AsyncOptions>, Measures {
  /** In a context: its `limiter` once more, so that the slots of its ancestors are known even if that is replaced. */
  readonly "~held"?: Limiter | undefined;
  /** Set if the callbacks are the branches of a Task, whose steps are charged one by one. */
  readonly "~task"?: "root" | "fork" | undefined;
  /** Set if a piece of work that the limiter can never let through fails by itself, and does not end the rest. */
  readonly "~settles"?: boolean | undefined;
  /** Set if a callback keeps its slots while it waits to try again, since those who would take them may wait for it. */
  readonly "~keepsSlots"?: boolean | undefined;
}
