import { type Contents, keyAt, pathAt } from "@wend/core";
import type { Path } from "@wend/kernel";
import { popChildren, setOwn } from "@wend/kernel/internal";
import type { Branch, Part } from "./part.js";

// Classes, because a branch is made for every node, and closures would cost four more allocations each.

type Fields = Record<PropertyKey, unknown>;

/** A shallow copy of an array, or of an object's own properties. */
function copyOf(value: object): Fields {
  return (Array.isArray(value) ? [...value] : { ...value }) as Fields;
}

/** @internal Some of the properties of an object or a tuple. The others are kept as they are. */
export class FieldsBranch implements Branch {
  readonly size: number;
  readonly #copy: Fields;
  readonly #prototype: object | null;
  readonly #keys: readonly PropertyKey[];
  readonly #parts: readonly Part[];

  constructor(value: object, keys: readonly PropertyKey[], parts: readonly Part[]) {
    this.#copy = copyOf(value);
    this.#prototype = Array.isArray(value) ? Object.prototype : Object.getPrototypeOf(value);
    this.#keys = keys;
    this.#parts = parts;
    this.size = keys.length;
  }

  childAt(slot: number): unknown {
    return this.#copy[this.#keys[slot] as PropertyKey];
  }

  partAt(slot: number): Part {
    return this.#parts[slot] as Part;
  }

  pathTo(slot: number): Path {
    return [this.#keys[slot]];
  }

  build(stack: unknown[]): unknown {
    const result = copyOf(this.#copy);
    for (let slot = 0; slot < this.size; slot++) setOwn(result, this.#keys[slot] as PropertyKey, stack.pop());
    // Last, so that no setter of the prototype sees the assignments.
    return this.#prototype === Object.prototype ? result : Object.setPrototypeOf(result, this.#prototype);
  }
}

/** @internal Every element of an opened container, all of one part. */
export class ContentsBranch implements Branch {
  readonly size: number;
  readonly #contents: Contents;
  readonly #part: Part;

  constructor(contents: Contents, part: Part) {
    this.size = contents.elements.length;
    this.#contents = contents;
    this.#part = part;
  }

  childAt(slot: number): unknown {
    return this.#contents.elements[slot];
  }

  keyAt(slot: number): unknown {
    return keyAt(this.#contents, slot);
  }

  partAt(): Part {
    return this.#part;
  }

  pathTo(slot: number): Path {
    return pathAt(this.#contents, slot);
  }

  build(stack: unknown[]): unknown {
    return this.#contents.rebuild(popChildren(stack, this.size));
  }
}
