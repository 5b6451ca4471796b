import { appendFileSync, closeSync, ftruncateSync, openSync, readSync, writeFileSync } from "node:fs";
import type { Row } from "./rows.js";

const NEWLINE = 10;

/** The ids of a file's whole lines. A last line that `kill -9` has cut short is removed. */
function recoverIds(file: string): Set<string> {
  const ids = new Set<string>();
  const descriptor = openSync(file, "a+");
  const chunk = Buffer.alloc(1 << 20);
  let rest = Buffer.alloc(0);
  let position = 0;
  const readChunk = (): number => readSync(descriptor, chunk, 0, chunk.length, position);
  for (let length = readChunk(); length; length = readChunk()) {
    position += length;
    rest = Buffer.concat([rest, chunk.subarray(0, length)]);
    for (let end = rest.indexOf(NEWLINE); end >= 0; end = rest.indexOf(NEWLINE)) {
      ids.add(JSON.parse(rest.toString("utf8", 0, end)).id);
      rest = rest.subarray(end + 1);
    }
  }
  ftruncateSync(descriptor, position - rest.length);
  closeSync(descriptor);
  return ids;
}

function linesOf(values: readonly object[]): string {
  return values.map((value) => `${JSON.stringify(value)}\n`).join("");
}

/** The file of embeddings, and beside it the file of this run's failures. Each has a line of JSON for each row. */
export class Output {
  failed = 0;
  #saved = 0;
  readonly #file: string;
  readonly #failures: string;
  readonly #savedBefore: ReadonlySet<string>;

  constructor(file: string) {
    this.#file = file;
    this.#failures = `${file}.failures`;
    this.#savedBefore = recoverIds(file);
    writeFileSync(this.#failures, "");
  }

  /** Whether an earlier run has saved this row. */
  has(id: string): boolean {
    return this.#savedBefore.has(id);
  }

  save(rows: readonly Row[], embeddings: readonly number[][]): void {
    appendFileSync(this.#file, linesOf(rows.map(({ id }, i) => ({ id, embedding: embeddings[i] }))));
    this.#saved += rows.length;
  }

  fail(rows: readonly Row[], error: unknown): void {
    appendFileSync(this.#failures, linesOf(rows.map(({ id }) => ({ id, error: String(error) }))));
    this.failed += rows.length;
  }

  summary(): string {
    return `${this.#saved} rows saved, ${this.#savedBefore.size} saved before, ${this.failed} failed`;
  }
}
