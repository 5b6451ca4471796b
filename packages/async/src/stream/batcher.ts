import type { IteratorSupply } from "@wend/core/internal";
import { tryResult } from "@wend/kernel";
import { Line } from "@wend/kernel/internal";
import { closeSource } from "../sources/close-source.js";
import type { Packer } from "../sources/packer.js";
import { type Answer, done } from "./generator-like.js";

/** Checks the arguments, and opens the source. Each item goes to `add`. */
type Open = (add: (item: unknown) => void) => IteratorSupply;

/** @internal Fills a batch only while a read waits for one, so the source is never far ahead of the reader. */
export class Batcher {
  readonly #open: Open;
  #supply: IteratorSupply | undefined;
  readonly #packer: Packer;
  readonly #maxWait: number;
  readonly #reads = new Line<(answer: Answer | Promise<Answer>) => void>();
  #batch: unknown[] = [];
  /** The previous batch, if it was closed because an item did not fit, and has not been read yet. */
  #closed: unknown[] | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #overdue = false;
  /** Set when no more items will come. It gives what the next read gets once the last batch has gone. */
  #ending: (() => Answer | Promise<Answer>) | undefined;

  constructor(open: Open, packer: Packer, maxWait: number) {
    this.#open = open;
    this.#packer = packer;
    this.#maxWait = maxWait;
  }

  read(): Promise<Answer> {
    return new Promise((resolve) => {
      this.#reads.join(resolve);
      this.#serve();
    });
  }

  async close(): Promise<void> {
    this.#closed = undefined;
    this.#takeBatch();
    this.#ending = done;
    this.#serve();
    // A source that was never read is closed too.
    const supply = tryResult(() => this.#opened());
    if (supply.ok) await closeSource(supply.value, {});
  }

  #opened(): IteratorSupply {
    this.#supply ??= this.#open((item) => this.#add(item));
    return this.#supply;
  }

  #add(item: unknown): void {
    const isFirst = this.#packer.add(this.#packer.weigh(item));
    if (isFirst && this.#batch.length) this.#closed = this.#startAfresh();
    this.#batch.push(item);
    if (!isFirst || this.#maxWait === Infinity) return;
    this.#timer = setTimeout(() => {
      this.#overdue = true;
      this.#serve();
    }, this.#maxWait);
  }

  #isFull(): boolean {
    return this.#closed !== undefined || this.#packer.isFull;
  }

  #takeBatch(): unknown[] {
    const closed = this.#closed;
    this.#closed = undefined;
    if (!closed) this.#packer.close();
    return closed ?? this.#startAfresh();
  }

  #startAfresh(): unknown[] {
    clearTimeout(this.#timer);
    this.#overdue = false;
    const batch = this.#batch;
    this.#batch = [];
    return batch;
  }

  /** Pulls one item, and tells whether it was there at once. */
  #pull(): boolean {
    if (this.#ending) return false;
    try {
      const more = this.#opened().has(0, this.#arrived);
      if (more) this.#opened().start(0, undefined);
      else if (more === false) this.#ending = done;
      return Boolean(more);
    } catch (error) {
      // It may be `weightOf` that has failed, which leaves the source open.
      const supply = this.#supply;
      const closing = supply && closeSource(supply, {});
      this.#ending = () => Promise.resolve(closing).then(() => Promise.reject(error));
      return false;
    }
  }

  /** The item goes into the batch even if no read waits, since its arrival starts that batch's clock. */
  readonly #arrived = (): void => {
    this.#pull();
    this.#serve();
  };

  #serve(): void {
    while (this.#reads.size) {
      while (!this.#isFull() && this.#pull());
      const isDue = this.#isFull() || this.#overdue || this.#ending;
      if (!isDue) return;
      this.#reads.shift()?.(this.#batch.length ? { done: false, value: this.#takeBatch() } : this.#end());
    }
  }

  #end(): Answer | Promise<Answer> {
    const ending = this.#ending ?? done;
    this.#ending = done;
    return ending();
  }
}
