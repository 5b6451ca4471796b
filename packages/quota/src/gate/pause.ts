import type { Rule } from "./parts.js";
import { clock, NOW } from "./time.js";

/** @internal The rule that nothing starts during a pause. */
export class Pause implements Rule {
  #until = NOW;

  /** A pause never cuts a longer one short. */
  extend(milliseconds: number): void {
    this.#until = Math.max(this.#until, clock() + milliseconds);
  }

  notBefore(): number {
    if (this.#until !== NOW && this.#until <= clock()) this.#until = NOW;
    return this.#until;
  }

  idleAt(): number {
    return this.#until;
  }
}
