/** One named property of an instance. */
export interface Law {
  readonly name: string;
  /** Throws or rejects with a {@link LawError} if the law does not hold. Await it: the laws of effects are async. */
  check(): void | Promise<void>;
}

/** The options of every suite. */
export interface LawOptions<A = unknown> {
  /** Compares two values of the type under test. The default is {@link structurallyEqual}. */
  equals?(a: A, b: A): boolean;
  /** Replays the run that reported this seed. By default each run draws a new one. */
  readonly seed?: number | undefined;
  /** How many random inputs each law gets. The default is fast-check's, 100. */
  readonly numRuns?: number | undefined;
}

/** A law that does not hold. Its message has the law in words, a shrunk counterexample and the seed. */
export class LawError extends Error {
  override readonly name = "LawError";
  /** The `seed` option that replays this failure. */
  readonly seed: number;

  constructor(message: string, seed: number, cause: unknown) {
    super(message, { cause });
    this.seed = seed;
  }
}

/**
 * Registers each law as a test, with the `test` or `it` of vitest, jest, node:test or any runner like them.
 */
export function registerLaws(test: (name: string, body: () => Promise<void>) => unknown, laws: readonly Law[]): void {
  for (const law of laws) test(law.name, async () => law.check());
}
