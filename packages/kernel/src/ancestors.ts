/** Up to this depth, scanning an array beats hashing. */
const SHALLOW = 32;

/**
 * The nodes from a root down to the current one, for finding cycles in constant time for each node. A node that is
 * shared by two parents is no cycle, since it has been left before it is entered again.
 *
 * @example
 * const ancestors = new Ancestors();
 * const node = {};
 * [ancestors.enter(node), ancestors.enter(node)]; // => [true, false]
 */
export class Ancestors {
  readonly #nodes: unknown[] = [];
  #deep: Set<unknown> | undefined;

  /** Goes down into `node`. Gives `false`, and stays put, if it is already an ancestor. `undefined` never is. */
  enter(node: unknown): boolean {
    const nodes = this.#nodes;
    if (node === undefined) return nodes.push(node) > 0;
    for (let i = Math.min(nodes.length, SHALLOW) - 1; i >= 0; i--) if (nodes[i] === node) return false;
    if (nodes.length >= SHALLOW) {
      this.#deep ??= new Set();
      if (this.#deep.size === this.#deep.add(node).size) return false;
    }
    nodes.push(node);
    return true;
  }

  /** Goes back up from the node entered last. */
  leave(): void {
    const node = this.#nodes.pop();
    if (this.#nodes.length >= SHALLOW) this.#deep?.delete(node);
  }
}
