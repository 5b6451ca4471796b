/** A much longer array is moved out of the engine's young generation. Much shorter pages are slower to fill. */
const PAGE_SIZE = 2048;

/** @internal A list in short pages, which is several times as quick to fill with new objects as one long array is. */
export class PagedList {
  readonly #pages: unknown[][] = [];
  #length = 0;

  push(value: unknown): void {
    const at = this.#length++ % PAGE_SIZE;
    // Most lists are short, so the first page starts empty.
    if (at === 0) this.#pages.push(this.#pages.length ? new Array(PAGE_SIZE) : []);
    (this.#pages[this.#pages.length - 1] as unknown[])[at] = value;
  }

  at(position: number): unknown {
    return this.#pages[Math.floor(position / PAGE_SIZE)]?.[position % PAGE_SIZE];
  }
}
