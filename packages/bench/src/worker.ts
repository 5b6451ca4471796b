// One contender's process. It first does all of that contender's jobs with every callback, as an application would.
import { createHash } from "node:crypto";
import { isThenable } from "@wend/kernel/internal";
import type { Trial } from "./job.js";
import { jobs } from "./jobs.js";

/** What the worker is asked: to prepare a job and give its result's hash, or else to time one round of it. */
export type Request = { readonly job: string; readonly size: number } | "round";

const ROUND_MS = 30;
const WARM_UP_SIZE = 200;
const WARM_UP_RUNS = 40;

const name: string = process.argv[2] ?? "";

/** Kept, so that no engine can drop the work. */
let latest: unknown;

function repeat(trial: Trial, runs: number): void {
  for (let i = 0; i < runs; i++) latest = trial.run(0);
}

async function time(trial: Trial, runs: number): Promise<number> {
  const start = performance.now();
  const first = trial.run(0);
  latest = await first;
  if (isThenable(first)) for (let i = 1; i < runs; i++) latest = await trial.run(0);
  else repeat(trial, runs - 1);
  return (performance.now() - start) / runs;
}

for (const { contenders, sizes, warmUpSize = WARM_UP_SIZE } of jobs) {
  const trial = contenders[name]?.(Math.min(warmUpSize, ...sizes));
  for (let i = 0; trial && i < WARM_UP_RUNS; i++) for (const variant of [0, 1, 2] as const) await trial.run(variant);
}

let trial: Trial;
let runs: number;

async function answer(request: Request): Promise<string | number> {
  if (request === "round") return time(trial, runs);
  trial = jobs.find((job) => job.name === request.job)?.contenders[name]?.(request.size) as Trial;
  globalThis.gc?.();
  // Doubling until a round is long enough also lets the engine finish optimising.
  for (runs = 1; (await time(trial, runs)) * runs < ROUND_MS; ) runs *= 2;
  return createHash("sha256")
    .update(JSON.stringify(trial.read(latest)))
    .digest("hex");
}

process.on("message", async (request: Request) => process.send?.(await answer(request)));
process.send?.("ready");
