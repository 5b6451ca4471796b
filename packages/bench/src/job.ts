/** Which of a contender's callbacks to use. Timing uses the first; the others only make its call sites realistic. */
export type Variant = 0 | 1 | 2;

/** Three different functions, written out: closures of one function would still be inlined as one. */
export type Variants<F> = readonly [F, F, F];

/** One contender's work on a prepared input. */
export interface Trial {
  run(variant: Variant): unknown;
  /** Turns what `run` gave into plain data, which must be the same for every contender. It is not timed. */
  read(result: unknown): unknown;
}

/** One piece of work, done by several contenders. */
export interface Job {
  readonly name: string;
  readonly sizes: readonly number[];
  /** The most that Wend may take, as a multiple of the contender named "hand". Without it, only peers count. */
  readonly limit?: number;
  /** The most that Wend may take, as a multiple of one peer's time. */
  readonly limitOver?: readonly [peer: string, limit: number];
  /** For slow work: a smaller size at which every process runs it before timing. */
  readonly warmUpSize?: number;
  /** Each prepares its input for a size, which is not timed. "hand" and "floor" are yardsticks, and no peers. */
  readonly contenders: Readonly<Record<string, (size: number) => Trial>>;
}

/** Makes a contender from its input, its work, and how to read its result. */
export function contender<I, R>(
  prepare: (size: number) => I,
  run: (input: I, variant: Variant) => R,
  read: (result: Awaited<R>) => unknown = (result) => result,
): (size: number) => Trial {
  return (size) => {
    const input = prepare(size);
    return { run: (variant) => run(input, variant), read: (result) => read(result as Awaited<R>) };
  };
}

/** The numbers from 0. */
export function numbers(size: number): number[] {
  return Array.from({ length: size }, (_, i) => i);
}

/** A Map from names to the numbers from 0. */
export function namedNumbers(size: number): Map<string, number> {
  return new Map(numbers(size).map((n) => [`key${n}`, n]));
}

/** The same pseudo-random integers below `bound` on every run. */
export function scattered(size: number, bound: number): number[] {
  let state = 2026;
  return numbers(size).map(() => {
    state = (state * 48_271) % 2_147_483_647;
    return (state % bound) | 0;
  });
}
