import { MismatchError } from "@wend/kernel";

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
  /** Called each time a callback gives a value. If it throws, the work fails with that error. */
  readonly onProgress?: ((progress: Progress) => void) | undefined;
  /** Reports a failure only when the running callbacks have ended. By default it is reported at once. */
  readonly drain?: boolean | undefined;
}

/** @internal Throws unless the option is valid or left out. */
export function checkOption<O>(options: O, name: keyof O, expected: string, valid: unknown): void {
  if (!valid && options[name] !== undefined) throw new MismatchError(expected, options[name], [name]);
}

/** @internal */
export function checkLimit<O>(options: O, name: keyof O): void {
  const limit = options[name] as number;
  checkOption(options, name, "a positive integer or Infinity", limit > 0 && limit === Math.floor(limit));
}

/** @internal */
export function checkOptions(options: AsyncOptions = {}): AsyncOptions {
  if (Object(options) !== options) throw new MismatchError("options", options);
  const { concurrency, signal, onProgress, drain } = options;
  checkLimit(options, "concurrency");
  checkOption(options, "signal", "an AbortSignal", signal?.addEventListener);
  checkOption(options, "onProgress", "a function", typeof onProgress === "function");
  checkOption(options, "drain", "a boolean", typeof drain === "boolean");
  return { concurrency, signal, onProgress, drain };
}
