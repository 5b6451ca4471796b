import type { Contents, Visit } from "@wend/core";
import {
  type Equality,
  isOption,
  MismatchError,
  none,
  type Option,
  optionEquality,
  type Path,
  sameValue,
  some,
} from "@wend/kernel";
import { checkCount, checkIterable, checkKind, orThrow, readArray, Structure } from "@wend/kernel/internal";

/** What an empty slot holds. It never leaves this file, so every other value can be present. */
const ABSENT: object = {};

function toSlot(option: unknown, path?: Path): unknown {
  if (!isOption(option)) throw new MismatchError("an Option", option, path);
  return option.some ? option.value : ABSENT;
}

function toOption<A>(slot: unknown): Option<A> {
  return slot === ABSENT ? none : some(slot as A);
}

/** Which slots {@link OptionArray.blit} copies, and where to. */
export interface BlitRange {
  /** The first slot to read. The default is 0. */
  readonly from?: number | undefined;
  /** How many slots to copy. The default is the rest of the source. */
  readonly length?: number | undefined;
  /** The first slot to write. The default is 0. */
  readonly to?: number | undefined;
}

/**
 * A fixed number of slots, each empty or holding any value, `undefined` too. A present value takes no more memory than
 * in an array. An index that is out of range or no integer is a RangeError. Its shapes are {@link optionArrays} and
 * {@link presentValues}.
 *
 * @example
 * const seats = new OptionArray<string>(2);
 * seats.setSome(1, "taken");
 * [...seats]; // => [none, some("taken")]
 */
export class OptionArray<A> extends Structure<Option<A>> {
  #slots: unknown[];

  /** Makes `size` empty slots. */
  constructor(size: number = 0) {
    super();
    this.#slots = new Array(checkCount(size, "size", 2 ** 32 - 1)).fill(ABSENT);
  }

  static #of<A>(slots: unknown[]): OptionArray<A> {
    const array = new OptionArray<A>();
    array.#slots = slots;
    return array;
  }

  /** Makes a slot for each Option. */
  static from<A>(options: Iterable<Option<A>>): OptionArray<A> {
    return OptionArray.#of(Array.from(checkIterable(options), (option, index) => toSlot(option, [index])));
  }

  /** Makes a full slot for each value. */
  static fromValues<A>(values: Iterable<A>): OptionArray<A> {
    return OptionArray.#of([...checkIterable(values)]);
  }

  /** Makes `size` slots from the Option that `make` gives for each index. */
  static init<A>(size: number, make: (index: number) => Option<A>): OptionArray<A> {
    return OptionArray.initValues(size, (index) => toSlot(make(index), [index]) as A);
  }

  /** Makes `size` full slots from the value that `make` gives for each index. */
  static initValues<A>(size: number, make: (index: number) => A): OptionArray<A> {
    return OptionArray.#of(Array.from({ length: checkCount(size, "size") }, (_, index) => make(index)));
  }

  /** Reads the form that {@link toJSON} gives. `read` can check or convert each present value. */
  static fromJSON<A = unknown>(json: unknown, read: (value: unknown) => A = (value) => value as A): OptionArray<A> {
    const readSlot = (item: unknown): unknown => {
      // JSON leaves out a `value` that is `undefined`.
      const slot = toSlot(Object(item) === item ? { value: undefined, ...(item as object) } : item);
      return slot === ABSENT ? slot : read(slot);
    };
    return OptionArray.#of(readArray(json, readSlot));
  }

  /** How many slots there are, empty ones included. */
  get size(): number {
    return this.#slots.length;
  }

  get [Symbol.toStringTag](): "OptionArray" {
    return "OptionArray";
  }

  #check(index: number): number {
    return checkCount(index, "index", this.#slots.length - 1);
  }

  /** What a slot holds. */
  get(index: number): Option<A> {
    return toOption(this.#slots[this.#check(index)]);
  }

  /** {@link get}, but it throws an AbsentError if the slot is empty. */
  getOrThrow(index: number): A {
    return orThrow(this.get(index), "The OptionArray has no value at index", index);
  }

  /** Tells whether a slot holds a value. */
  isSome(index: number): boolean {
    return this.#slots[this.#check(index)] !== ABSENT;
  }

  /** Tells whether a slot is empty. */
  isNone(index: number): boolean {
    return !this.isSome(index);
  }

  /** Fills or empties a slot. */
  set(index: number, option: Option<A>): void {
    this.#slots[this.#check(index)] = toSlot(option);
  }

  /** Fills a slot. */
  setSome(index: number, value: A): void {
    this.#slots[this.#check(index)] = value;
  }

  /** Empties a slot. */
  setNone(index: number): void {
    this.#slots[this.#check(index)] = ABSENT;
  }

  /** Exchanges two slots. */
  swap(first: number, second: number): void {
    const slots = this.#slots;
    [slots[first], slots[second]] = [slots[this.#check(second)], slots[this.#check(first)]];
  }

  /** Empties every slot. The size stays. */
  clear(): void {
    this.#slots.fill(ABSENT);
  }

  /** A new OptionArray of `length` slots from `from`, and by default all the rest. */
  sub(from: number = 0, length?: number): OptionArray<A> {
    const rest = this.size - checkCount(from, "start", this.size);
    return OptionArray.#of(
      this.#slots.slice(from, from + checkCount(length === undefined ? rest : length, "length", rest)),
    );
  }

  /** Copies slots from `source` into this array. The two may overlap, and both ranges are checked before any write. */
  blit(source: OptionArray<A>, range: BlitRange = {}): void {
    if (Object(range) !== range) throw new MismatchError("a range such as { from, length, to }", range);
    const { from, length, to = 0 } = range;
    const part = checkKind(source, "OptionArray").sub(from, length);
    checkCount(part.size, "length", this.size - checkCount(to, "destination", this.size));
    // Another copy of Wend marks an empty slot in its own way.
    const slots = (#slots in part ? part : OptionArray.from<A>(part)).#slots;
    for (let i = 0; i < slots.length; i++) this.#slots[to + i] = slots[i];
  }

  /** A new OptionArray with the same slots. */
  copy(): OptionArray<A> {
    return this.sub();
  }

  /** Tells whether another OptionArray has the same slots empty, and equal values in the others. */
  equals(other: OptionArray<A>, equal: Equality<A> = sameValue): boolean {
    return this.sameItems(other, optionEquality(equal));
  }

  /** Each slot as an Option. */
  *[Symbol.iterator](): IterableIterator<Option<A>> {
    for (const slot of this.#slots) yield toOption(slot);
  }

  /** The slots as an array of Options. */
  toJSON(): Option<A>[] {
    return this.#slots.map((slot) => toOption(slot));
  }

  checkInvariant(): void {
    this.ensure(Object.keys(this.#slots).length === this.size, "every slot to be set, and nothing else");
  }

  "~walk"(visit: Visit): void {
    this.#slots.some((slot, index) => visit(toOption(slot), index));
  }

  "~open"(): Contents {
    return { elements: this.toJSON(), rebuild: (options) => OptionArray.from(options as Option<unknown>[]) };
  }
}
