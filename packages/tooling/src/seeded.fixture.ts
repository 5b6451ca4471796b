/** A run for mutants makes each property shorter, because it runs the tests once for each mutant. */
const MOST_RUNS = Number(process.env.WEND_MOST_RUNS ?? Infinity);

/** fast-check's settings for a property that is tried on the same inputs each time. */
export const seeded = (numRuns = 100) => ({ seed: 2026, numRuns: Math.min(numRuns, MOST_RUNS) });
