import { CycleError } from "@wend/kernel";
import { Ancestors } from "@wend/kernel/internal";
import { type Level, pathTo } from "./level.js";

/** @internal The containers that a descent is inside. It refuses one that is its own ancestor. */
export class CycleWatch {
  readonly #from: number;
  readonly #fix: string | undefined;
  readonly #ancestors = new Ancestors();
  #depth = 0;
  /** Each open container, and where it is. What lies past `#depth` is stale. */
  readonly #nodes: unknown[] = [];
  readonly #levels: Level[] = [];

  /** It starts to look at the depth `from`, and still names the place where a cycle first closes. */
  constructor(from: number, fix: string | undefined) {
    this.#from = from;
    this.#fix = fix;
  }

  /** `undefined` is never a cycle. */
  enter(node: unknown, level: Level): void {
    const depth = this.#depth++;
    this.#nodes[depth] = node;
    this.#levels[depth] = level;
    if (depth >= this.#from && !this.#ancestors.enter(node)) this.#refuse();
  }

  leave(): void {
    if (--this.#depth >= this.#from) this.#ancestors.leave();
  }

  #refuse(): never {
    const fromTop = new Ancestors();
    const { up, slot } = this.#levels[this.#nodes.findIndex((node) => !fromTop.enter(node))] as Level;
    throw new CycleError(pathTo(up, slot), this.#fix);
  }
}
