import { Line } from "@wend/kernel/internal";
import type { CallOptions } from "@wend/quota/internal";
import { reasonOf } from "@wend/quota/internal";
import { type Answer, done } from "./generator-like.js";
import type { Pump } from "./pump.js";

/** Starts a stream's work. If `signal` is given, it replaces all of the stream's options. */
type Start = (onValue: () => void, signal?: AbortSignal) => Pump;

/** React Native has no `AbortSignal.abort`. */
function abortedSignal(): AbortSignal {
  const controller = new AbortController();
  controller.abort();
  return controller.signal;
}

/** @internal Answers a stream's reads in the order that they were made. It starts the work at the first. */
export class PumpReader {
  readonly #start: Start;
  readonly #options: CallOptions;
  readonly #reads = new Line<(answer: Answer | Promise<Answer>) => void>();
  #begun = false;
  #pump: Pump | undefined;
  /** Set when no more values will arrive. It gives what the first read gets in place of one. */
  #ending: (() => Answer | Promise<Answer>) | undefined;
  /** Whether every read from now on gets "done". */
  #closed = false;

  constructor(start: Start, options: CallOptions) {
    this.#start = start;
    this.#options = options;
  }

  /** `onAnswer` is called at the very moment when a read that had to wait is answered. */
  read(onAnswer?: () => void): Promise<Answer> {
    if (!this.#reads.size && this.#hasValue()) return Promise.resolve(this.#take());
    return new Promise((resolve) => {
      this.#reads.join((answer) => {
        onAnswer?.();
        resolve(answer);
      });
      if (this.#begun) this.#serve();
      else this.#begin();
    });
  }

  async close(): Promise<void> {
    this.#closed = true;
    this.#end(done);
    // A source that was never read is closed too, by work that is cancelled from the start.
    if (!this.#begun) this.#begin(abortedSignal());
    this.#pump?.cancel();
    await this.#pump?.ended.catch(() => {});
  }

  #begin(cancelled?: AbortSignal): void {
    this.#begun = true;
    const fail = (error: unknown): void => this.#end(() => Promise.reject(error));
    // An abort drops the values that were waiting, so it is reported even if the work had finished.
    const finish = (): Answer | Promise<Answer> => {
      const { signal } = this.#options;
      return signal?.aborted ? Promise.reject(reasonOf(signal)) : done();
    };
    try {
      this.#pump = this.#start(() => this.#serve(), cancelled);
      this.#pump.ended.then(() => this.#end(finish), fail);
    } catch (error) {
      fail(error);
    }
  }

  #hasValue(): boolean {
    return !this.#closed && this.#pump?.ready() === true;
  }

  #take(): Answer {
    return { done: false, value: this.#pump?.take() };
  }

  #serve(): void {
    const reads = this.#reads;
    while (reads.size && this.#hasValue()) reads.shift()?.(this.#take());
    while (reads.size && this.#ending) {
      reads.shift()?.(this.#closed ? done() : this.#ending());
      this.#closed = true;
    }
  }

  #end(how: () => Answer | Promise<Answer>): void {
    this.#ending ??= how;
    this.#serve();
  }
}
