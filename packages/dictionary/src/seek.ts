import { none, type Option, some } from "@wend/kernel";
import { type Compare, childOf, type Node, search } from "./node.js";

/** @internal */
export function lookUp(root: Node, key: unknown, compare: Compare): Option<unknown> {
  for (let part = root; ; ) {
    const found = search(part.keys, key, compare);
    if (!part.height) return found < 0 ? none : some(part.items[found]);
    const index = found < 0 ? ~found : found;
    if (index === part.keys.length) return none;
    part = childOf(part, index);
  }
}

/** @internal How many keys are below `key`, or with `inclusive`, not above it. */
export function rankIn(root: Node, key: unknown, compare: Compare, inclusive: boolean): number {
  let rank = 0;
  for (let part = root; ; ) {
    const found = search(part.keys, key, compare);
    const index = found < 0 ? ~found : found;
    if (!part.height) return rank + index + Number(inclusive && found >= 0);
    if (index === part.keys.length) return rank + part.size;
    for (let i = 0; i < index; i++) rank += childOf(part, i).size;
    part = childOf(part, index);
  }
}

/** @internal Reads the entries at a run of positions, forwards or backwards. It needs no comparison. */
export class Cursor<R> implements IterableIterator<R> {
  readonly #root: Node;
  readonly #step: 1 | -1;
  readonly #read: (key: unknown, value: unknown) => R;
  #position: number;
  #left: number;
  #leaf: Node;
  /** The position of the leaf's first entry. */
  #leafStart = 0;

  constructor(root: Node, from: number, to: number, backwards: boolean, read: (key: unknown, value: unknown) => R) {
    this.#root = root;
    this.#step = backwards ? -1 : 1;
    this.#read = read;
    this.#position = backwards ? to - 1 : from;
    this.#left = to - from;
    this.#leaf = root;
    if (to > from) this.#descend();
  }

  /** Going down from the root once for each leaf costs less than keeping a stack up to date. */
  #descend(): void {
    let part = this.#root;
    let start = 0;
    while (part.height) {
      let index = 0;
      while (start + childOf(part, index).size <= this.#position) start += childOf(part, index++).size;
      part = childOf(part, index);
    }
    this.#leaf = part;
    this.#leafStart = start;
  }

  next(): IteratorResult<R, undefined> {
    if (this.#left <= 0) return { done: true, value: undefined };
    if (this.#position < this.#leafStart || this.#position >= this.#leafStart + this.#leaf.size) this.#descend();
    const index = this.#position - this.#leafStart;
    this.#position += this.#step;
    this.#left--;
    return { done: false, value: this.#read(this.#leaf.keys[index], this.#leaf.items[index]) };
  }

  [Symbol.iterator](): IterableIterator<R> {
    return this;
  }
}
