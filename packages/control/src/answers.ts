import { type Callback, type Contents, keyAt, pathAt } from "@wend/core";
import { wrongAnswer } from "@wend/core/internal";
import { PagedList } from "./paged-list.js";
import { type Apply, expecting, type Instruction, isProgram } from "./program.js";

/**
 * @internal What the callbacks of a traversal have returned, since a second run must not call back again. Of a plain
 * update it keeps only the operand, and of any other program the whole.
 */
export class Answers {
  readonly count: number;
  readonly #kind: string;
  readonly #contents: Contents;
  readonly #elements: readonly unknown[];
  readonly #f: Callback;
  readonly #kept = new PagedList();
  /** The updates' `apply` is nearly always the same, so those are listed only once two differ. */
  #firstApply: Apply | undefined;
  #applies: (Apply | undefined)[] | undefined;

  constructor(kind: string, contents: Contents, f: Callback) {
    this.count = contents.elements.length;
    this.#kind = kind;
    this.#contents = contents;
    this.#elements = Array.from(contents.elements);
    this.#f = f;
  }

  /** What is kept for a position. The first time that each is asked for, which must be in order, it calls back. */
  at(position: number): unknown {
    return position < this.#kept.length ? this.#kept.at(position) : this.#callBack(position);
  }

  /** How to apply the operand that `at` gave, or `undefined` if it gave a whole program. */
  applyAt(position: number): Apply | undefined {
    return this.#applies ? this.#applies[position] : this.#firstApply;
  }

  #callBack(position: number): unknown {
    const f = this.#f;
    const result = f(this.#elements[position], keyAt(this.#contents, position)) as Instruction;
    if (!isProgram(this.#kind, result))
      throw wrongAnswer(expecting(this.#kind), result, pathAt(this.#contents, position));
    const { apply } = result;
    if (position === 0) this.#firstApply = apply;
    if (apply !== this.#firstApply) this.#applies ??= new Array(this.count).fill(this.#firstApply);
    if (this.#applies) this.#applies[position] = apply;
    const kept = apply ? result.operand : result;
    this.#kept.push(kept);
    return kept;
  }
}
