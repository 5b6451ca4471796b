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

/** @internal Throws unless the option is left out or valid, which by default means that `typeof` gives `kind`. */
export function checkOption<O>(
  options: O,
  name: keyof O,
  kind: string,
  valid: unknown = typeof options[name] === kind,
): void {
  if (!valid && options[name] !== undefined) throw new MismatchError(`a ${kind}`, options[name], [name]);
}

/** @internal */
export function checkLimit<O>(options: O, name: keyof O): void {
  const limit = options[name] as number;
  checkOption(options, name, "positive integer", Math.floor(limit) === limit && limit > 0);
}

/** @internal */
export function checkOptions(options: AsyncOptions): void {
  if (Object(options) !== options) throw new MismatchError("options", options);
  checkLimit(options, "concurrency");
  checkOption(options, "signal", "signal", options.signal?.addEventListener);
  checkOption(options, "onProgress", "function");
  checkOption(options, "drain", "boolean");
}

/** @internal Checks the options, and changes some. A spread would miss inherited ones, such as a controller's signal. */
export function overriding(options: AsyncOptions, changes: AsyncOptions): AsyncOptions {
  checkOptions(options);
  const { concurrency, signal, onProgress, drain } = options;
  return { concurrency, signal, onProgress, drain, ...changes };
}

/** @internal */
export function checkCallback(f: unknown): void {
  if (typeof f !== "function") throw new MismatchError("a callback", f);
}
