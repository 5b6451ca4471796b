import type { Contents, Visit } from "@wend/core";
import { walkIterable } from "@wend/core/internal";
import { type Equality, MismatchError, none, type Option, sameValue, some } from "@wend/kernel";
import { checkCount, checkEntry, checkIterable, orThrow, readArray, Structure } from "@wend/kernel/internal";
import { around, type Cell, type Cells, drop, listCells, prepend, shift, sizeOf, unmarked } from "./cells.js";

/** A Zipper as JSON: its values, the cursor's position, and each mark with the position of its value. */
export interface ZipperJSON<A, M> {
  readonly values: A[];
  readonly position: number;
  readonly marks: [position: number, mark: M][];
}

/** What {@link Zipper.foldUntil} does with the value at the cursor. */
export type ZipperAction<A, M, B, R> =
  | { readonly action: "stop"; readonly result: R }
  | { readonly action: "drop"; readonly accumulator: B }
  | { readonly action: "keep"; readonly accumulator: B; readonly value: A; readonly mark?: M };

const AT_END = "The Zipper's cursor is at the end";
const NO_MARK = "The Zipper has nothing at or before its cursor with the mark";

function checkOffset(offset: number): void {
  if (!Number.isInteger(offset)) throw new MismatchError("an integer offset", offset);
}

function withMark<A, M>({ value, marks }: Cell<A, M>, mark: M): Cell<A, M> {
  return { value, marks: marks.includes(mark) ? marks : [...marks, mark] };
}

/**
 * A persistent list with a cursor, which is on a value or at the end. Each change at the cursor gives a new Zipper in
 * constant time. Values can carry marks of type `M`, which compare as a Map's keys do. Its shape is {@link zippers}.
 *
 * @example
 * [...Zipper.from([1, 3]).stepOrThrow().push(2)]; // => [1, 2, 3]
 */
export class Zipper<A, M = unknown> extends Structure<A> {
  readonly #left: Cells<A, M>;
  readonly #right: Cells<A, M>;

  private constructor(left: Cells<A, M>, right: Cells<A, M>) {
    super();
    this.#left = left;
    this.#right = right;
  }

  /** Makes a Zipper with its cursor at `position`. */
  static from<A, M = unknown>(values: Iterable<A>, position: number = 0): Zipper<A, M> {
    const cells = Array.from(checkIterable(values), (value) => unmarked(value));
    return new Zipper<A, M>(...around(cells, checkCount(position, "position", cells.length)));
  }

  /** Reads the form that {@link toJSON} gives. `read` can check or convert each value. */
  static fromJSON<A = unknown>(json: unknown, read: (value: unknown) => A = (value) => value as A): Zipper<A> {
    if (Object(json) !== json || Array.isArray(json))
      throw new MismatchError("an object with values, position and marks", json);
    const { values, position, marks } = json as Record<string, unknown>;
    const cells: Cell<A, unknown>[] = readArray(values, (value) => unmarked(read(value)), ["values"]);
    const checkPosition = (at: unknown, most: number, ...path: unknown[]): number => {
      if (typeof at === "number" && Number.isInteger(at) && at >= 0 && at <= most) return at;
      throw new MismatchError(`a position among ${cells.length} values`, at, path);
    };
    const readMark = (entry: unknown): void => {
      const [at, mark] = checkEntry(entry);
      const index = checkPosition(at, cells.length - 1, 0);
      cells[index] = withMark(cells[index] as Cell<A, unknown>, mark);
    };
    readArray(marks, readMark, ["marks"]);
    return new Zipper(...around(cells, checkPosition(position, cells.length, "position")));
  }

  get size(): number {
    return sizeOf(this.#left) + sizeOf(this.#right);
  }

  /** How many values are before the cursor. */
  get position(): number {
    return sizeOf(this.#left);
  }

  get [Symbol.toStringTag](): "Zipper" {
    return "Zipper";
  }

  /** The values before the cursor, in list order. */
  left(): A[] {
    return listCells(this.#left)
      .map((cell) => cell.value)
      .reverse();
  }

  /** The values from the cursor on. */
  right(): A[] {
    return listCells(this.#right).map((cell) => cell.value);
  }

  /** Inserts a value at the cursor, which is then on it. */
  push(value: A): Zipper<A, M> {
    return new Zipper(this.#left, prepend<A, M>(unmarked(value), this.#right));
  }

  /** Inserts a value just before the cursor, which stays where it is. */
  pushLeft(value: A): Zipper<A, M> {
    return new Zipper(prepend<A, M>(unmarked(value), this.#left), this.#right);
  }

  /** The value at the cursor, or `offset` places from it. A negative offset looks left. */
  peek(offset: number = 0): Option<A> {
    checkOffset(offset);
    const found = offset < 0 ? drop(this.#left, -offset - 1) : drop(this.#right, offset);
    return found ? some(found.cell.value) : none;
  }

  /** {@link peek}, but it throws an AbsentError if there is no value there. */
  peekOrThrow(offset: number = 0): A {
    return orThrow(this.peek(offset), "The Zipper has no value at offset", offset);
  }

  /** Moves the cursor by `count` places, to the left if negative. It may go to the end, and no further. */
  step(count: number = 1): Option<Zipper<A, M>> {
    checkOffset(count);
    if (count > sizeOf(this.#right) || -count > sizeOf(this.#left)) return none;
    if (count < 0) return some(new Zipper(...shift(this.#left, this.#right, -count)));
    const [right, left] = shift(this.#right, this.#left, count);
    return some(new Zipper(left, right));
  }

  /** {@link step}, but it throws an AbsentError if that goes too far. */
  stepOrThrow(count: number = 1): Zipper<A, M> {
    return orThrow(this.step(count), "The Zipper's cursor cannot move by", count);
  }

  /** The value at the cursor, and the Zipper without it. */
  pop(): Option<[value: A, rest: Zipper<A, M>]> {
    return this.#right
      ? some<[A, Zipper<A, M>]>([this.#right.cell.value, new Zipper(this.#left, this.#right.rest)])
      : none;
  }

  /** {@link pop}, but it throws an AbsentError if the cursor is at the end. */
  popOrThrow(): [value: A, rest: Zipper<A, M>] {
    return orThrow(this.pop(), AT_END);
  }

  /** The Zipper without the value at the cursor, which moves to the next one. */
  remove(): Option<Zipper<A, M>> {
    return this.#right ? some(new Zipper(this.#left, this.#right.rest)) : none;
  }

  /** {@link remove}, but it throws an AbsentError if the cursor is at the end. */
  removeOrThrow(): Zipper<A, M> {
    return orThrow(this.remove(), AT_END);
  }

  #changeCell(change: (cell: Cell<A, M>) => Cell<A, M>): Option<Zipper<A, M>> {
    return this.#right ? some(new Zipper(this.#left, prepend(change(this.#right.cell), this.#right.rest))) : none;
  }

  /** Replaces the value at the cursor, and keeps its marks. */
  replace(value: A): Option<Zipper<A, M>> {
    return this.#changeCell(({ marks }) => ({ value, marks }));
  }

  /** {@link replace}, but it throws an AbsentError if the cursor is at the end. */
  replaceOrThrow(value: A): Zipper<A, M> {
    return orThrow(this.replace(value), AT_END);
  }

  /** Marks the value at the cursor. A value can have many marks, and a mark can be on many values. */
  mark(mark: M): Option<Zipper<A, M>> {
    return this.#changeCell((cell) => withMark(cell, mark));
  }

  /** {@link Zipper#mark}, but it throws an AbsentError if the cursor is at the end. */
  markOrThrow(mark: M): Zipper<A, M> {
    return orThrow(this.mark(mark), AT_END);
  }

  /** How far left of the cursor the nearest value with a mark is, or -1. */
  #distanceTo(mark: M): number {
    if (this.#right?.cell.marks.includes(mark)) return 0;
    for (let rest = this.#left; rest; rest = rest.rest)
      if (rest.cell.marks.includes(mark)) return this.position - rest.size + 1;
    return -1;
  }

  /** Moves the cursor back to the nearest value with a mark, which may be the one that it is on. */
  recall(mark: M): Option<Zipper<A, M>> {
    const distance = this.#distanceTo(mark);
    return distance < 0 ? none : this.step(-distance);
  }

  /** {@link recall}, but it throws an AbsentError if the mark is not found. */
  recallOrThrow(mark: M): Zipper<A, M> {
    return orThrow(this.recall(mark), NO_MARK, mark);
  }

  /** Removes the values from the one that {@link recall} finds up to the cursor. The value at the cursor stays. */
  deleteToMark(mark: M): Option<Zipper<A, M>> {
    const distance = this.#distanceTo(mark);
    return distance < 0 ? none : some(new Zipper(drop(this.#left, distance), this.#right));
  }

  /** {@link deleteToMark}, but it throws an AbsentError if the mark is not found. */
  deleteToMarkOrThrow(mark: M): Zipper<A, M> {
    return orThrow(this.deleteToMark(mark), NO_MARK, mark);
  }

  /**
   * Folds from the cursor to the end, and edits on the way. `f` gets each value, and the Zipper without it. It stops,
   * drops the value, or keeps a value in its place, with its marks and perhaps a new one. `finish` runs only if
   * nothing stopped.
   *
   * @example
   * Zipper.from([1, -2, 3]).foldUntil(
   *   0,
   *   (dropped, n) =>
   *     n < 0
   *       ? { action: "drop", accumulator: dropped + 1 }
   *       : { action: "keep", accumulator: dropped, value: n },
   *   (dropped, rest) => `dropped ${dropped}, kept ${[...rest]}`,
   * ); // => "dropped 1, kept 1,3"
   */
  foldUntil<B, C, R = never>(
    initial: B,
    f: (accumulator: B, value: A, rest: Zipper<A, M>) => ZipperAction<A, M, B, R>,
    finish: (accumulator: B, zipper: Zipper<A, M>) => C,
  ): R | C {
    let accumulator = initial;
    let left = this.#left;
    for (let right = this.#right; right; right = right.rest) {
      const next = f(accumulator, right.cell.value, new Zipper(left, right.rest));
      if (next?.action === "stop") return next.result;
      if (next?.action === "keep") {
        const cell = { value: next.value, marks: right.cell.marks };
        left = prepend("mark" in next ? withMark(cell, next.mark as M) : cell, left);
      } else if (next?.action !== "drop")
        throw new MismatchError('an action: "stop", "drop" or "keep"', next, [this.size - right.size]);
      accumulator = next.accumulator;
    }
    return finish(accumulator, new Zipper(left, undefined));
  }

  /** This Zipper itself: nothing can change it. */
  copy(): Zipper<A, M> {
    return this;
  }

  /** Tells whether another Zipper has equal values, the same cursor position and the same marks. */
  equals(other: Zipper<A, M>, equal: Equality<A> = sameValue): boolean {
    if (!this.sameItems(other, equal) || this.position !== other.position) return false;
    const cells = this.#cells();
    const { marks } = other.toJSON();
    return (
      marks.length === this.toJSON().marks.length &&
      marks.every(([position, mark]) => cells[position]?.marks.includes(mark))
    );
  }

  #cells(): Cell<A, M>[] {
    return [...listCells(this.#left).reverse(), ...listCells(this.#right)];
  }

  /** Every value in list order, wherever the cursor is. */
  *[Symbol.iterator](): IterableIterator<A> {
    yield* this.left();
    for (let rest = this.#right; rest; rest = rest.rest) yield rest.cell.value;
  }

  toJSON(): ZipperJSON<A, M> {
    const cells = this.#cells();
    return {
      values: cells.map((cell) => cell.value),
      position: this.position,
      marks: cells.flatMap((cell, position) => cell.marks.map((mark): [number, M] => [position, mark])),
    };
  }

  checkInvariant(): void {
    for (const side of [this.#left, this.#right]) {
      for (let rest = side; rest; rest = rest.rest) {
        this.ensure(rest.size === sizeOf(rest.rest) + 1, "each size to count the values beyond it");
        this.ensure(new Set(rest.cell.marks).size === rest.cell.marks.length, "no mark twice on one value");
      }
    }
  }

  "~walk"(visit: Visit): void {
    walkIterable(this, visit);
  }

  "~open"(): Contents {
    const cells = this.#cells();
    const { position } = this;
    return {
      elements: cells.map((cell) => cell.value),
      rebuild(values: unknown[], positions?: readonly number[]): Zipper<unknown, M> {
        const kept = values.map((value, i) => ({ value, marks: (cells[positions?.[i] ?? i] as Cell<A, M>).marks }));
        return new Zipper(...around(kept, positions ? positions.filter((at) => at < position).length : position));
      },
    };
  }
}
