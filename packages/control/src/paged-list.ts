/** A much longer array is moved out of the engine's young generation. Much shorter pages are slower to fill. */
const PAGE_SIZE = 2048;

/** @internal A list in short pages, which is several times as quick to fill with new objects as one long array is. */
export class PagedList {
  length: number = 0;
  /** Most lists are short, so the first page starts empty. */
  #lastPage: unknown[] = [];
  readonly #pages: unknown[][] = [this.#lastPage];

  push(value: unknown): void {
    const at = this.length % PAGE_SIZE;
    if (at === 0 && this.length > 0) {
      this.#lastPage = new Array(PAGE_SIZE);
      this.#pages.push(this.#lastPage);
    }
    this.#lastPage[at] = value;
    this.length++;
  }

  at(position: number): unknown {
    return this.#pages[Math.floor(position / PAGE_SIZE)]?.[position % PAGE_SIZE];
  }
}
