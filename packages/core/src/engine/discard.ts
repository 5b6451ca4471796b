import type { Path } from "@wend/kernel";
import { checkResult } from "../checks/check-answer.js";
import type { Apply } from "../classes/applicative.js";
import type { Contents } from "../classes/contents.js";
import { itself, nothing } from "./run-callbacks.js";

/** How many results are held before they are combined into one. */
const BATCH = 1024;

/** The same contents, for an operation that ignores the values and gives what `finish` makes. */
export function discardingValues(contents: Contents, finish: () => unknown = nothing): Contents {
  return { ...contents, keep: nothing, rebuild: finish };
}

/** A result with only as much of its value as the contents need. A wrong one is left for `collect` to name. */
export function trimmed(effect: Apply, { keep }: Contents, result: unknown): unknown {
  if (!keep) return result;
  try {
    return effect.map(checkResult(effect, result), keep);
  } catch {
    return result;
  }
}

/** Combines the results of a source that may be endless, in their order, without their values. */
export class VoidResults {
  readonly #effect: Apply;
  readonly #batches: unknown[] = [];
  #batch: unknown[] = [];
  /** Results that have arrived before an earlier one, by index. */
  readonly #early = new Map<number, unknown>();
  #next = 0;

  constructor(effect: Apply) {
    this.#effect = effect;
  }

  add(index: number, result: unknown, path: () => Path): void {
    this.#early.set(index, this.#combine([result], path));
    for (; this.#early.has(this.#next); this.#early.delete(this.#next++)) {
      if (this.#batch.push(this.#early.get(this.#next)) < BATCH) continue;
      this.#batches.push(this.#combine(this.#batch));
      this.#batch = [];
    }
  }

  /** All that have arrived, as one result. */
  finish(): unknown {
    const early = [...this.#early].sort(([a], [b]) => a - b).map(([, result]) => result);
    return this.#combine([...this.#batches, ...this.#batch, ...early]);
  }

  #combine(elements: unknown[], path: () => Path = () => []): unknown {
    return this.#effect.collect({ elements, rebuild: nothing, path }, itself);
  }
}
