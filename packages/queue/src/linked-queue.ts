import type { Contents, Visit } from "@wend/core";
import { isYes } from "@wend/core/internal";
import { AbsentError, type Equality, none, type Option, sameValue, some } from "@wend/kernel";
import { checkCount, checkIterable, checkKind, MutableStructure, orThrow, readArray } from "@wend/kernel/internal";

/** A run of values, which are at `start` and up to `end`. */
interface Chunk {
  readonly slots: unknown[];
  start: number;
  end: number;
  next: Chunk | undefined;
}

const SMALLEST_CHUNK = 8;
const LARGEST_CHUNK = 1024;
const EMPTY = "The LinkedQueue is empty";

/** A chunk is about as large as its queue, so that memory follows the size. */
function chunkFor(size: number): Chunk {
  return {
    slots: new Array(Math.max(SMALLEST_CHUNK, Math.min(size, LARGEST_CHUNK))),
    start: 0,
    end: 0,
    next: undefined,
  };
}

/**
 * A first-in, first-out queue. It is a linked list of arrays, so it never copies to grow, and hands its whole contents
 * to another queue in constant time. Search, fold, map and filter it through {@link queues}.
 *
 * @example
 * const jobs = LinkedQueue.of("a");
 * jobs.enqueue("b");
 * jobs.dequeue(); // => some("a")
 */
export class LinkedQueue<A> extends MutableStructure<A> {
  #head: Chunk = chunkFor(0);
  #tail: Chunk = this.#head;
  /** The chunk emptied last. A queue of steady size then allocates nothing. */
  #spare: Chunk | undefined;
  #size = 0;
  // One comparison each tells an enqueue or a dequeue that it stays inside its chunk, and that nothing is iterating.
  // Starting an iteration zeroes both, so only the slow way has to refuse a change or record it.
  #room = 0;
  #ready = 0;

  /** Makes a queue of the given values, front first. */
  constructor(values: Iterable<A> = []) {
    super();
    for (const value of checkIterable(values)) this.enqueue(value);
  }

  /** Makes a queue of an iterable's values, front first. */
  static from<A>(values: Iterable<A>): LinkedQueue<A> {
    return new LinkedQueue(checkIterable(values));
  }

  /** Makes a queue of its arguments, front first. */
  static of<A>(...values: A[]): LinkedQueue<A> {
    return new LinkedQueue(values);
  }

  /** Makes a queue of what `make` gives for each position. */
  static init<A>(size: number, make: (position: number) => A): LinkedQueue<A> {
    return new LinkedQueue(Array.from({ length: checkCount(size, "size") }, (_, position) => make(position)));
  }

  /** Reads the form that {@link toJSON} gives. `read` can check or convert each value. */
  static fromJSON<A = unknown>(json: unknown, read: (value: unknown) => A = (value) => value as A): LinkedQueue<A> {
    return new LinkedQueue(readArray(json, read));
  }

  get size(): number {
    return this.#size;
  }

  get [Symbol.toStringTag](): "LinkedQueue" {
    return "LinkedQueue";
  }

  /** Sends the next enqueue and the next dequeue the slow way. */
  #slowDown(): void {
    this.#room = 0;
    this.#ready = 0;
  }

  #makeRoom(): void {
    this["~allowChange"]();
    if (this.#tail.end === this.#tail.slots.length) {
      this.#tail.next = this.#spare ?? chunkFor(this.#size);
      this.#tail = this.#tail.next;
      this.#spare = undefined;
    }
    this.#room = this.#tail.slots.length;
    this.changed();
  }

  #dequeueSlowly(): A {
    this["~allowChange"]();
    if (this.#size === 0) throw new AbsentError(EMPTY);
    const head = this.#head;
    const value = this.#takeFrom(head);
    if (head.start === head.end) {
      if (head.next) {
        this.#head = head.next;
        this.#spare = head.slots.length < Math.min(this.#size, LARGEST_CHUNK) / 2 ? undefined : head;
      }
      head.start = 0;
      head.end = 0;
      head.next = undefined;
    }
    this.#ready = this.#head.end - 1;
    this.changed();
    return value;
  }

  #takeFrom(head: Chunk): A {
    const value = head.slots[head.start] as A;
    // Zero and not `undefined`, so that a chunk of numbers stays unboxed.
    head.slots[head.start++] = 0;
    this.#size--;
    return value;
  }

  /** Adds a value at the back. */
  enqueue(value: A): void {
    if (this.#tail.end >= this.#room) this.#makeRoom();
    const tail = this.#tail;
    tail.slots[tail.end++] = value;
    this.#size++;
  }

  /** Adds values at the back, in order. If reading them throws, none is added. */
  enqueueAll(values: Iterable<A>): void {
    this["~allowChange"]();
    LinkedQueue.from(values).transferTo(this);
  }

  /** Removes and gives the front value. */
  dequeue(): Option<A> {
    if (this.#size) return some(this.dequeueOrThrow());
    this["~allowChange"]();
    return none;
  }

  /** {@link dequeue}, but it throws an AbsentError if the queue is empty. It allocates nothing. */
  dequeueOrThrow(): A {
    return this.#head.start < this.#ready ? this.#takeFrom(this.#head) : this.#dequeueSlowly();
  }

  /** The front value. */
  peek(): Option<A> {
    return this.#size ? some(this.#head.slots[this.#head.start] as A) : none;
  }

  /** {@link peek}, but it throws an AbsentError if the queue is empty. */
  peekOrThrow(): A {
    return orThrow(this.peek(), EMPTY);
  }

  /** Removes every value. */
  clear(): void {
    this["~allowChange"]();
    if (this.#size === 0) return;
    this.#head = chunkFor(0);
    this.#tail = this.#head;
    this.#spare = undefined;
    this.#size = 0;
    this.#slowDown();
    this.changed();
  }

  /** Dequeues values for as long as the front one passes `test`, and calls `f` on each. `f` may enqueue more. */
  drain(f: (value: A) => void, test: (value: A) => boolean = () => true): void {
    this["~allowChange"]();
    for (let count = 0; this.#size && this["~hold"](() => isYes(test(this.peekOrThrow()), count)); count++)
      f(this.dequeueOrThrow());
  }

  /** Keeps only the values that pass a test. If the test throws, the queue is unchanged. */
  filterInPlace(test: (value: A, position: number) => boolean): void {
    this["~allowChange"]();
    const kept = new LinkedQueue<A>();
    this["~walk"]((value, position) => {
      if (isYes(test(value as A, position as number), position)) kept.enqueue(value as A);
    });
    if (kept.size === this.#size) return;
    this.clear();
    kept.transferTo(this);
  }

  /** Moves every value to the back of another queue, in constant time. A transfer to itself does nothing. */
  transferTo(destination: LinkedQueue<A>): void {
    this["~allowChange"]();
    checkKind(destination, "LinkedQueue")["~allowChange"]();
    if (destination === this || this.#size === 0) return;
    if (this.#size <= SMALLEST_CHUNK || !(#head in destination)) {
      // Linking a few values at a time would leave a chain of nearly empty chunks. And a queue from another copy of
      // Wend has chunks that this one cannot reach.
      for (const value of this) destination.enqueue(value);
    } else {
      if (destination.#size) destination.#tail.next = this.#head;
      else destination.#head = this.#head;
      destination.#tail = this.#tail;
      destination.#size += this.#size;
      destination.#slowDown();
      destination.changed();
    }
    this.clear();
  }

  /** A new queue with the same values. */
  copy(): LinkedQueue<A> {
    return new LinkedQueue(this);
  }

  /** Tells whether another queue has equal values in the same order. */
  equals(other: LinkedQueue<A>, equal: Equality<A> = sameValue): boolean {
    return this.sameItems(other, equal);
  }

  /** The values, front first. The iterator throws a MutationError at its next step after a change. */
  [Symbol.iterator](): IterableIterator<A> {
    this.#slowDown();
    let chunk = this.#head;
    let index = chunk.start;
    return this.watch<A>(() => {
      if (index === chunk.end) {
        if (!chunk.next) return { done: true, value: undefined };
        chunk = chunk.next;
        index = chunk.start;
      }
      return { done: false, value: chunk.slots[index++] as A };
    });
  }

  /** The values as an array, front first. */
  toJSON(): A[] {
    const values: A[] = [];
    this["~walk"]((value) => void values.push(value as A));
    return values;
  }

  checkInvariant(): void {
    let count = 0;
    for (let chunk: Chunk | undefined = this.#head; chunk; chunk = chunk.next) {
      const { slots, start, end } = chunk;
      this.ensure(start < end || (this.#size === 0 && end === 0), "no empty chunk");
      this.ensure(
        slots.every((slot, i) => (i >= start && i < end) || slot === 0),
        "removed values to be released",
      );
      this.ensure((chunk === this.#tail) === !chunk.next, "the last chunk to be the tail");
      count += end - start;
    }
    this.ensure(count === this.#size, "the size to be the number of values");
  }

  override "~hold"<R>(run: () => R): R {
    this.#slowDown();
    return super["~hold"](run);
  }

  "~walk"(visit: Visit): void {
    this["~hold"](() => {
      let position = 0;
      for (let chunk: Chunk | undefined = this.#head; chunk; chunk = chunk.next) {
        for (let i = chunk.start; i < chunk.end; i++) if (visit(chunk.slots[i], position++)) return;
      }
    });
  }

  "~open"(): Contents {
    return { elements: this.toJSON(), rebuild: LinkedQueue.from };
  }
}
