import { Line, type Spot } from "../scheduler/line.js";

/** @internal A request for a slot, and then the use of it. */
export interface Claim {
  state: "waiting" | "holding" | "ended";
  /** Called when a claim that had to wait gets its slot. It must not run a user's code. */
  onGranted: (() => void) | undefined;
  /** The claim of the callback that this work is nested in, whose slot it may borrow. */
  parent: Claim | undefined;
  /** The claim whose slot this one is using, unless it has one of the pool's own. */
  lender: Claim | undefined;
  /** The claim that is using this one's slot. */
  borrower: Claim | undefined;
  /** The nested claims that wait for this one's slot. They wait for the pool's too, and take whichever comes first. */
  nested: Line<Claim> | undefined;
  inPool: Spot<Claim> | undefined;
  inParent: Spot<Claim> | undefined;
}

/** The nearest claim, from `claim` upwards, whose callback is still running. */
function living(claim: Claim | undefined): Claim | undefined {
  let nearest = claim;
  while (nearest?.state === "ended") nearest = nearest.parent;
  return nearest;
}

/**
 * @internal The slots of one limiter. A callback that waits for nested work is not using its slot, so it lends that to
 * one piece of the nested work at a time. Nested work can therefore always go on, whoever holds the other slots.
 */
export class Pool {
  running = 0;
  /** The claim whose callback is on the call stack. */
  current: Claim | undefined;
  readonly line: Line<Claim> = new Line();
  readonly #size: number;

  constructor(size: number) {
    this.#size = size;
  }

  /** Asks for a slot. The claim is holding one already if one was free. */
  claim(within: Claim | undefined, onGranted?: () => void): Claim {
    const parent = living(within);
    const claim: Claim = {
      state: "waiting",
      onGranted,
      parent,
      lender: undefined,
      borrower: undefined,
      nested: undefined,
      inPool: undefined,
      inParent: undefined,
    };
    if (parent && !parent.borrower) this.#seat(claim, parent);
    else if (this.running < this.#size) this.#seat(claim, undefined);
    else {
      claim.inPool = this.line.join(claim);
      this.#waitForParent(claim);
    }
    return claim;
  }

  /** Gives a slot back, or stops waiting for one. */
  release(claim: Claim): void {
    const { state, lender, borrower } = claim;
    claim.state = "ended";
    if (state === "waiting") this.#stopWaiting(claim);
    else {
      // Nested work that outlives its parent keeps the slot.
      if (borrower) borrower.lender = lender;
      if (lender) lender.borrower = borrower;
      else if (!borrower) this.running--;
      this.#handNestedUp(claim);
      if (lender) this.#lend(lender);
      else if (!borrower) this.#grant(this.line.first, undefined);
    }
  }

  /** Calls `start` as the callback of `claim`. */
  within<W>(claim: Claim, start: (work: W, context: unknown) => unknown, work: W, context: unknown): unknown {
    const outer = this.current;
    this.current = claim;
    try {
      return start(work, context);
    } finally {
      this.current = outer;
    }
  }

  #seat(claim: Claim, lender: Claim | undefined): void {
    claim.state = "holding";
    claim.lender = lender;
    if (lender) lender.borrower = claim;
    else this.running++;
  }

  #grant(claim: Claim | undefined, lender: Claim | undefined): void {
    if (!claim) return;
    this.#stopWaiting(claim);
    this.#seat(claim, lender);
    claim.onGranted?.();
  }

  #lend(lender: Claim): void {
    if (!lender.borrower) this.#grant(lender.nested?.first, lender);
  }

  #waitForParent(claim: Claim): void {
    const { parent } = claim;
    if (parent) parent.nested ??= new Line();
    claim.inParent = parent?.nested?.join(claim);
  }

  #stopWaiting(claim: Claim): void {
    if (claim.inPool) this.line.leave(claim.inPool);
    if (claim.inParent) claim.parent?.nested?.leave(claim.inParent);
    claim.inPool = undefined;
    claim.inParent = undefined;
  }

  /** A callback further up may be waiting for the work that an ended one left behind, so that work may borrow from it. */
  #handNestedUp(ended: Claim): void {
    const { nested } = ended;
    if (!nested?.size) return;
    const heir = living(ended);
    for (let claim = nested.first; claim; claim = nested.first) {
      nested.leave(claim.inParent as Spot<Claim>);
      claim.parent = heir;
      this.#waitForParent(claim);
    }
    if (heir) this.#lend(heir);
  }
}
