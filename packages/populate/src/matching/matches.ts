/** @internal What a loader's answer has for each key of its call, by the key's position. */
export class Matches {
  /** A key with no row has a hole. */
  readonly rows: unknown[];
  /** The positions that have several rows, though one is wanted. */
  readonly repeated: Set<number> = new Set();
  /** The keys of the rows that nothing asked for. */
  readonly unclaimed: unknown[] = [];

  constructor(count: number) {
    this.rows = new Array(count);
  }
}
