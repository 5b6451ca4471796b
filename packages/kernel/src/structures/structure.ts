import { checkKind } from "../check-kind.js";
import type { Equality } from "../equality.js";

/** One descriptor for every instance, so that they all keep one hidden class. */
const contents: PropertyDescriptor = {
  enumerable: true,
  get(this: Structure<unknown>): unknown {
    return this.toJSON();
  },
};

type Inspect = (value: unknown, options: object) => string;

function inspect(this: Structure<unknown>, depth: number | null, options: object, show?: Inspect): unknown {
  const name = this[Symbol.toStringTag];
  if (!show) return this.toJSON();
  return depth !== null && depth < 0
    ? `[${name}]`
    : `${name}(${this.size}) ${show(this.toJSON(), { ...options, depth })}`;
}

let inspectable = false;

/** A structure taken apart. It fits core's Contents, which the kernel cannot import. */
export interface Opened {
  readonly elements: readonly unknown[];
  readonly rebuild: (values: unknown[], positions?: readonly number[]) => unknown;
}

/**
 * What Wend's data structures share. Their state is private, so each has one enumerable property, `contents`, for
 * assertion libraries to compare. The members that start with `~` serve its shape, and are no part of the API.
 */
export abstract class Structure<Item> implements Iterable<Item> {
  constructor() {
    Object.defineProperty(this, "contents", contents);
    if (inspectable) return;
    // On first use and not on loading, so that a bundler can drop the class.
    inspectable = Reflect.defineProperty(Structure.prototype, Symbol.for("nodejs.util.inspect.custom"), {
      value: inspect,
    });
  }

  /** How many items there are. It takes constant time. */
  abstract get size(): number;
  abstract get [Symbol.toStringTag](): string;
  abstract [Symbol.iterator](): IterableIterator<Item>;
  /** The form that `JSON.stringify` writes, and that `fromJSON` reads. */
  abstract toJSON(): unknown;
  /** Throws if the structure is corrupt, which would be a fault in Wend. It takes linear time. */
  abstract checkInvariant(): void;
  abstract "~walk"(visit: (element: unknown, key: unknown) => boolean | void): void;
  abstract "~open"(): Opened;

  "~hold"<R>(run: () => R): R {
    return run();
  }

  /** Tells whether another structure of the same kind has equal items, in the same order. */
  protected sameItems(other: Structure<Item>, equal: Equality<Item>): boolean {
    if (checkKind(other, this[Symbol.toStringTag]).size !== this.size) return false;
    const others = other[Symbol.iterator]();
    for (const item of this) if (!equal(item, others.next().value)) return false;
    return true;
  }

  /** Throws unless a part of the invariant holds. */
  protected ensure(holds: boolean, rule: string): void {
    if (!holds) throw new Error(`${this[Symbol.toStringTag]} is corrupt: expected ${rule}`);
  }
}
