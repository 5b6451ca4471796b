import { CycleError, type Path } from "@wend/kernel";
import { Ancestors } from "@wend/kernel/internal";
import { type Level, pathTo } from "./level.js";

/** The advice in a CycleError, or a function that makes it from the path at which the cycle closes. */
export type CycleFix = string | ((path: Path) => string);

/** @internal The containers that a descent is inside. It refuses one that is its own ancestor. */
export class CycleWatch {
  readonly #from: number;
  readonly #fix: CycleFix | undefined;
  #depth = 0;
  /** How many of the open containers, from the top, are among the `#ancestors`. */
  #checked = 0;
  readonly #ancestors = new Ancestors();
  /** The open containers above the depth `#from`, and where each is. */
  readonly #nodes: unknown[] = [];
  readonly #levels: Level[] = [];

  /** Checking starts at depth `from`. The containers above are checked then, so an error names the first repeat. */
  constructor(from: number, fix: CycleFix | undefined) {
    this.#from = from;
    this.#fix = fix;
  }

  /** Pass `undefined` as `node` for a container that needs no check. */
  enter(node: unknown, level: Level): void {
    const depth = this.#depth++;
    if (depth < this.#from) {
      this.#nodes[depth] = node;
      this.#levels[depth] = level;
      return;
    }
    while (this.#checked < depth) this.#check(this.#nodes[this.#checked], this.#levels[this.#checked] as Level);
    this.#check(node, level);
  }

  leave(): void {
    if (--this.#depth >= this.#checked) return;
    this.#checked--;
    this.#ancestors.leave();
  }

  #check(node: unknown, level: Level): void {
    if (!this.#ancestors.enter(node)) {
      const path = pathTo(level.up, level.slot);
      throw new CycleError(path, typeof this.#fix === "function" ? this.#fix(path) : this.#fix);
    }
    this.#checked++;
  }
}
