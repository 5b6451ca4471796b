import { type ChildProcess, fork } from "node:child_process";
import type { Job } from "./job.js";
import type { Request } from "./worker.js";

/** One job at one size. */
export interface Row {
  readonly job: Job;
  readonly size: number;
  /** Each contender's best time for one element, in nanoseconds. */
  readonly times: ReadonlyMap<string, number>;
}

const ROUNDS = 15;

/** A contender that takes longer than this for one run gets a fifth of the rounds. */
const SLOW_MS = 400;

function reply(worker: ChildProcess): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const died = (): void => reject(new Error(`The process for ${worker.spawnargs.at(-1)} ended`));
    worker.once("exit", died).once("message", (message) => resolve(worker.off("exit", died) && message));
  });
}

/** Times each job, with one process for each contender, in interleaved rounds. It throws if their results differ. */
export async function* timeJobs(jobs: readonly Job[]): AsyncGenerator<Row> {
  const workers = new Map<string, ChildProcess>();
  const ask = async (name: string, request: Request): Promise<unknown> => {
    let worker = workers.get(name);
    if (!worker) {
      worker = fork(new URL("worker.js", import.meta.url), [name], { execArgv: ["--expose-gc"] });
      workers.set(name, worker);
      await reply(worker);
    }
    worker.send(request);
    return reply(worker);
  };
  try {
    for (const job of jobs) {
      const names = Object.keys(job.contenders);
      for (const size of job.sizes) {
        const hashes = new Set<unknown>();
        for (const name of names) {
          if (hashes.add(await ask(name, { job: job.name, size })).size > 1)
            throw new Error(`${job.name}: ${name} disagrees with ${names[0]}`);
        }
        const rounds = names.map((): number[] => []);
        for (let round = 0; round < ROUNDS; round++) {
          for (const [i, name] of names.entries()) {
            const own = rounds[i] as number[];
            if (round % 5 === 0 || Math.min(...own) < SLOW_MS) own.push((await ask(name, "round")) as number);
          }
        }
        yield {
          job,
          size,
          times: new Map(names.map((name, i) => [name, (Math.min(...(rounds[i] as number[])) * 1e6) / size])),
        };
      }
    }
  } finally {
    for (const worker of workers.values()) worker.kill();
  }
}
