import { CycleError, type Path } from "@wend/kernel";
import { Ancestors } from "@wend/kernel/internal";
import type { Branch } from "./part.js";

/**
 * @internal The way from a root down to the child that a descent has reached. It is kept in parallel arrays, because an
 * object for each level doubles the time, which then goes to the garbage collector.
 */
export class Trail {
  /** The branch that holds the current child. The root has none. */
  parent: Branch | undefined;
  /** The current child's place in `parent`. */
  slot = 0;
  readonly #branches: Branch[] = [];
  readonly #slots: number[] = [];
  /** The value that each branch was taken from. */
  readonly #values: unknown[] = [];
  readonly #ancestors = new Ancestors();

  path(): Path {
    return this.#branches.flatMap((branch, depth) => branch.pathTo(this.#slots[depth] as number));
  }

  /** Goes down into the current child, and throws if that is its own ancestor. */
  enter(value: unknown, branch: Branch): void {
    const isNew = this.#ancestors.enter(value);
    if (!isNew && !this.#isOwnElement(value)) throw new CycleError(this.path());
    this.#values.push(value);
    this.#branches.push(branch);
    this.#slots.push(-1);
  }

  /** Moves to the next child in pre-order, and gives its parent, or `undefined` at the end. */
  next(): Branch | undefined {
    for (let depth = this.#branches.length - 1; depth >= 0; depth--) {
      this.parent = this.#branches[depth] as Branch;
      this.slot = ++(this.#slots[depth] as number);
      if (this.slot < this.parent.size) return this.parent;
      this.#leave();
    }
    return undefined;
  }

  /** A shape such as `nullables` has the container itself as its element, with an empty path. That is no cycle. */
  #isOwnElement(value: unknown): boolean {
    return Object.is(this.#values.at(-1), value) && this.parent?.pathTo(this.slot).length === 0;
  }

  #leave(): void {
    this.#branches.pop();
    this.#slots.pop();
    const value = this.#values.pop();
    const depth = this.#values.length;
    // A container that is its own element was counted among the ancestors only once.
    if (depth === 0 || !Object.is(this.#values[depth - 1], value)) this.#ancestors.leave();
  }
}
