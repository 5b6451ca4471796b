import type { Supply } from "@wend/core";
import type { Gate } from "../scheduler/gate.js";
import type { Limiter } from "../scheduler/options.js";
import type { Claim, Pool } from "./pool.js";

/** @internal Goes between a claim and the Limiter that lends its slot. */
export interface Lending {
  limiterOf(claim: Claim): Limiter;
  claimOf(limiter: Limiter): Claim;
}

/** @internal Lets one traversal's work through a pool. It asks for one slot at a time, so that others get theirs. */
export class PoolGate implements Gate {
  readonly #pool: Pool;
  readonly #parent: Claim | undefined;
  readonly #supply: Supply;
  readonly #lending: Lending;
  /** The slot that has been asked for, and not yet taken. */
  #claim: Claim | undefined;
  /**
   * Pulling may itself start the work, as it does in a generator of promises, so a source is pulled only with a slot in
   * hand. One that has made the work wait is not, since it would hold that slot idle.
   */
  #slotFirst: boolean;
  /** Set while the scheduler is about to ask again, and so needs no waking. */
  #awake = false;
  #wake: (() => void) | undefined;

  constructor(pool: Pool, parent: Claim | undefined, supply: Supply, lending: Lending) {
    this.#pool = pool;
    this.#parent = parent;
    this.#supply = supply;
    this.#lending = lending;
    this.#slotFirst = supply.total === undefined;
  }

  has(index: number, wake: () => void): boolean | undefined {
    if (this.#slotFirst && !this.#hasSlot(wake)) return undefined;
    const more = this.#supply.has(index, wake);
    if (more) return this.#hasSlot(wake) || undefined;
    this.#slotFirst = false;
    this.leave();
    return more;
  }

  take(): Limiter {
    return this.#lending.limiterOf(this.#claim as Claim);
  }

  start(index: number, context: unknown): unknown {
    const claim = this.#claim as Claim;
    this.#claim = undefined;
    return this.#pool.within(claim, this.#supply.start, index, context);
  }

  end(slot: Limiter): void {
    this.#awake = true;
    this.#pool.release(this.#lending.claimOf(slot));
    this.#awake = false;
  }

  leave(): void {
    if (this.#claim) this.#pool.release(this.#claim);
    this.#claim = undefined;
  }

  #hasSlot(wake: () => void): boolean {
    this.#claim ??= this.#pool.claim(this.#parent, this.#onGranted);
    if (this.#claim.state === "holding") return true;
    // Through a promise made here, so that the work goes on in its own async context and not in that of whoever left.
    if (!this.#wake)
      new Promise<void>((resolve) => {
        this.#wake = resolve;
      }).then(wake);
    return false;
  }

  readonly #onGranted = (): void => {
    if (this.#awake) return;
    this.#wake?.();
    this.#wake = undefined;
  };
}
