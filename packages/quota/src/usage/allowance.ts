import { parentOf } from "../gate/nesting.js";
import type { Holder, Start, Ticket } from "../gate/parts.js";
import { clock, LATER, NOW } from "../gate/time.js";
import type { Unit } from "../headers/stated-quotas.js";

/** The server's window is estimated as the longest time to a reset that it has reported, and at least this long. */
const SHORTEST_WINDOW = 1000;

/** How long to wait for the scout (see below). It could be waiting for a nested call that passed no context. */
const PATIENCE = 60_000;

/**
 * @internal What is left of one of the server's quotas.
 *
 * Until the reset, that is what the server reported, less what has started since. After the reset it is a guess: the
 * server's stated limit, or one call if it stated none. Making such a guess is a "renewal". The last call that a guess
 * lets through is the "scout", whose reply should bring real figures. The next renewal waits until the scout has ended
 * without any, or is overdue. With a stated limit it also waits for another window to pass.
 */
export class Allowance {
  readonly unit: Unit;
  #left: number;
  /** What a renewal gives. It is `undefined` if no limit was stated, or once the limit has proved too much. */
  #limit: number | undefined;
  #refillsInFull = true;
  #resetsAt = NOW;
  #window = SHORTEST_WINDOW;
  #isGuess = false;
  /** Set from a renewal until a call starts. That call may be of any size. */
  #isUntouched = false;
  /** The number of the first start since a renewal. */
  #firstStart = 0;
  /** The scout, until it ends or a reply brings real figures, and the time at which to give up on it. */
  #scout: Ticket | undefined;
  #scoutDueAt = NOW;

  /** `expected` is what would be left if the server had counted every call so far, and no other. */
  constructor(unit: Unit, expected: number) {
    this.#left = expected;
    this.unit = unit;
  }

  /** Whether all that the server said of it is out of date. */
  get isStale(): boolean {
    return this.#isGuess || this.#resetsAt <= clock();
  }

  /** A stated limit is worth keeping for the window after the reset too. */
  get mattersUntil(): number {
    return this.#resetsAt + this.#window;
  }

  /**
   * Takes in the figures of one reply. `spentSince` is what the calls that started after that one have used. `unsure`
   * is how many earlier calls are still running, which the server may not have counted yet. If the reply leaves more
   * than was expected, up to that many are taken off the surplus.
   */
  hear(remaining: number, limit: number | undefined, resetsIn: number, spentSince: number, unsure: number): void {
    const expected = this.#left;
    // If more calls started after a renewal than the server had left, its window must be a rolling one, whose reset
    // frees one call and not the whole limit. From then on, a renewal lets one call through.
    if (this.#isGuess && this.unit === "calls" && remaining < spentSince) this.#refillsInFull = false;
    this.#limit = this.#refillsInFull ? (limit ?? this.#limit) : undefined;
    this.#window = Math.max(this.#window, resetsIn);
    this.#left = remaining;
    this.#resetsAt = clock() + resetsIn;
    this.#isGuess = false;
    if (resetsIn) this.#scout = undefined;
    else this.#renew();
    this.#left -= spentSince;
    if (this.#left > expected) this.#left = Math.max(expected, this.#left - unsure);
    this.#isUntouched = !resetsIn && !spentSince;
    this.#firstStart = 0;
  }

  /** `reserved` is the amount of the tickets that are about to start, and `isAlone` says that there are none. */
  notBefore(amount: number, reserved: number, isAlone: boolean): number {
    // The clock is read once, or the reset could pass between two readings and leave nothing to wake the ticket.
    const now = clock();
    if (this.#renewsAt <= now) this.#renew();
    const free = this.#left - reserved;
    if ((free > 0 && free >= amount) || (this.#isUntouched && isAlone)) return NOW;
    return this.#renewsAt > now ? this.#renewsAt : LATER;
  }

  /**
   * Stops waiting for the scout if this ticket is the scout's own retry or nested work, since each would wait for the
   * other. Returns whether it did.
   */
  stopWaitingFor({ holder }: Ticket): boolean {
    const scout = this.#scout?.holder;
    let at: Holder | undefined = scout && holder;
    while (at && at !== scout) at = parentOf(at.call);
    if (at) this.#scout = undefined;
    return at !== undefined;
  }

  /** A start from before a renewal was charged to a window that is over. */
  correct(number: number, change: number): void {
    if (number >= this.#firstStart) this.#left -= change;
  }

  started(ticket: Ticket, amount: number): void {
    this.#left -= amount;
    this.#isUntouched = false;
    this.#firstStart = Math.min(this.#firstStart, (ticket.start as Start).number);
    if (!this.#isGuess) return;
    this.#scout = ticket;
    this.#scoutDueAt = clock() + PATIENCE;
  }

  ended(ticket: Ticket): void {
    if (ticket === this.#scout) this.#scout = undefined;
  }

  get #renewsAt(): number {
    return Math.max(this.#resetsAt, this.#scout ? this.#scoutDueAt : NOW);
  }

  #renew(): void {
    this.#left = this.#limit ?? this.#left;
    this.#resetsAt = this.#limit === undefined ? NOW : clock() + this.#window;
    this.#isGuess = true;
    this.#isUntouched = true;
    this.#firstStart = Infinity;
  }
}
