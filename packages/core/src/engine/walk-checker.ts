import { MismatchError, type Path } from "@wend/kernel";
import { aBoolean, wrongAnswer } from "../checks/check-answer.js";
import type { Expectation } from "../classes/applicative.js";
import type { Foldable } from "../classes/foldable.js";
import { pathInWalk } from "./read-source.js";

/**
 * Checks a callback's answers during one walk, and names a wrong one with its element's path. It counts its calls to
 * know where the walk is, so it must be asked once for each element, from the first.
 */
export class WalkChecker {
  readonly #shape: Foldable;
  readonly #source: unknown;
  #position = -1;

  constructor(shape: Foldable, source: unknown) {
    this.#shape = shape;
    this.#source = source;
  }

  /** Gives `answer` back, or throws if it is not what was expected. */
  check<A>(expects: Expectation | undefined, answer: unknown, key: unknown): A {
    this.#position++;
    if (expects?.test(answer) === false) throw wrongAnswer(expects, answer, this.path(key));
    return answer as A;
  }

  /** Reads a predicate's answer as `if` does. */
  isYes(answer: unknown, key: unknown): boolean {
    if (typeof answer !== "boolean") return Boolean(this.check(aBoolean, answer, key));
    this.#position++;
    return answer;
  }

  /** Without this, `+` would join a stray string, and `*` would give NaN. */
  number(answer: unknown, key: unknown): number {
    this.#position++;
    if (typeof answer === "number") return answer;
    throw new MismatchError("a number", answer, this.path(key));
  }

  /** The path of the element that was checked last. */
  path(key: unknown): Path {
    return pathInWalk(this.#shape, this.#source, this.#position, key);
  }
}
