import { type Level, pathTo, type Slot } from "@wend/core/internal";
import type { Path } from "@wend/kernel";

/** Where an element is. It is the key that a focus gives a callback. */
export interface Place<Key = unknown, Parent = unknown> {
  /** The element's key in `parent`. The root has none. */
  readonly key: Key;
  /** The source's own container of the element: what the last step was applied to. The root has none. */
  readonly parent: Parent;
  /** The way from the root. It is a getter, which takes time by the depth, and which a spread leaves behind. */
  readonly path: Path;
}

/** @internal */
export class LazyPlace implements Place {
  declare readonly key: unknown;
  declare readonly parent: unknown;
  readonly #level: Level;
  readonly #slot: Slot;

  constructor(key: unknown, level: Level, slot: Slot) {
    this.key = key;
    this.parent = level.source;
    this.#level = level;
    this.#slot = slot;
  }

  get path(): Path {
    return pathTo(this.#level, this.#slot);
  }

  /** Tells Vue to keep a place as it is. Its Proxy of one would lack the private fields. */
  get __v_skip(): boolean {
    return true;
  }
}
