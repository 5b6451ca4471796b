import type { Place } from "@wend/focus";
import type { Path } from "@wend/kernel";
import { keyIn, pathOf, type Visit } from "./visit.js";

/** Where a node is, as it was before the nodes beside it were rewritten. A node that is spliced in has the old one's place. */
export interface NodePlace<N = unknown> extends Place {
  /** The nearest node above, with its children as they were. A root has none. It is a getter, as `path` is. */
  readonly parentNode: N | undefined;
}

/** @internal */
export class VisitPlace implements NodePlace {
  declare readonly key: unknown;
  declare readonly parent: unknown;
  readonly #visit: Visit;
  readonly #childrenKey: PropertyKey | undefined;

  constructor(visit: Visit, childrenKey: PropertyKey | undefined) {
    const { up, at } = visit.holder;
    this.key = up && keyIn(up, at);
    this.parent = childrenKey === undefined ? up?.value : up?.items;
    this.#visit = visit;
    this.#childrenKey = childrenKey;
  }

  get path(): Path {
    return pathOf(this.#visit, this.#childrenKey);
  }

  get parentNode(): unknown {
    return this.#visit.above?.value;
  }

  /** Tells Vue to keep a place as it is. Its Proxy of one would lack the private fields. */
  get __v_skip(): boolean {
    return true;
  }
}
