import { MutationError } from "../errors.js";
import { Structure } from "./structure.js";

/** A Structure that refuses changes during a callback iteration, and whose iterators notice a change. */
export abstract class MutableStructure<Item> extends Structure<Item> {
  #holds = 0;
  #version = 0;

  override "~hold"<R>(run: () => R): R {
    this.#holds++;
    try {
      return run();
    } finally {
      this.#holds--;
    }
  }

  /** Call first in every method that may change the structure. */
  "~allowChange"(): void {
    if (this.#holds)
      throw new MutationError(`A ${this[Symbol.toStringTag]} cannot be changed during a fold or a search of it`);
  }

  /** Call once the structure has changed. */
  protected changed(): void {
    this.#version = (this.#version + 1) | 0;
  }

  /** An iterator that throws at its next step after a change. It holds nothing, so it can be abandoned. */
  protected watch<A>(next: () => IteratorResult<A, undefined>): IterableIterator<A> {
    const version = this.#version;
    let ended = false;
    const iterator: IterableIterator<A> = {
      [Symbol.iterator]: () => iterator,
      next: () => {
        if (ended) return { done: true, value: undefined };
        if (version !== this.#version)
          throw new MutationError(`A ${this[Symbol.toStringTag]} was changed while it was being iterated`);
        const step = next();
        ended = step.done === true;
        return step;
      },
    };
    return iterator;
  }
}
