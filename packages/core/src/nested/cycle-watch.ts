import { CycleError, type Path } from "@wend/kernel";
import { Ancestors } from "@wend/kernel/internal";
import { type Level, pathTo } from "./level.js";

/** The advice for a cycle, or what gives it from the path at which that closes. */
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

  /** It looks only once the descent is at the depth `from`, and still names the place where a cycle first closes. */
  constructor(from: number, fix: CycleFix | undefined) {
    this.#from = from;
    this.#fix = fix;
  }

  /** `undefined` is never a cycle. */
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
