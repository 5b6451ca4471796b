import { Count } from "./count.js";
import { type Key, Keys } from "./keys.js";
import { isStackDeep, nest, reconsiderAll, unnest, within } from "./nesting.js";
import { Pause } from "./pause.js";
import type { Quota } from "./quota.js";
import { Standstill } from "./standstill.js";
import type { Keeper, Rule, Section, Ticket } from "./ticket.js";
import { Alarm, LATER, NOW } from "./time.js";
import { WaitingRoom } from "./waiting-room.js";

function passes(ticket: Ticket): boolean {
  for (const rule of ticket.rules) if (rule.notBefore(ticket) !== NOW) return false;
  return true;
}

/**
 * @internal The one place that decides whether a callback under a limiter may start: it may when every rule of its
 * ticket says "now". Tickets are asked about in the order in which they came.
 */
export class Gate implements Keeper {
  readonly room: WaitingRoom = new WaitingRoom();
  readonly count: Count;
  /** The rules of the whole limiter. */
  readonly whole: Section;
  readonly keys: Keys | undefined;
  readonly lends: boolean;
  readonly quota: Quota;
  /** How many tickets have not ended, and whom to tell when that comes to none. */
  #tickets = 0;
  readonly #onEmpty: (() => void)[] = [];
  readonly #standstill: Standstill | undefined;
  readonly #alarm = new Alarm(() => this.decide());
  #orders = 0;
  #pauses = 0;
  #deciding = false;

  constructor(quota: Quota) {
    const { concurrency, rates, perKey, lends } = quota;
    const { agenda } = this.room;
    const decide = (): void => this.decide();
    const pause = new Pause();
    this.quota = quota;
    this.lends = lends;
    this.count = new Count(concurrency, agenda);
    this.#standstill = lends && perKey && perKey.concurrency < Infinity ? new Standstill() : undefined;
    const counts = this.#standstill ? [this.count, this.#standstill] : [this.count];
    const timing = [pause, ...rates.map((rate) => rate.rule(decide))];
    this.whole = {
      counts,
      timing,
      isCharged: rates.length > 0,
      rules: [...counts, ...timing],
      line: this.room.mainLine,
      pause: (ms) => pause.extend(ms),
    };
    this.keys = perKey && new Keys({ limits: perKey, agenda, whole: this.whole, decide });
  }

  /** The Section for a new ticket, which must enter at once. */
  sectionOf(key: unknown): Section {
    return this.keys?.get(key) ?? this.whole;
  }

  /** Asks for a new ticket to start, or a resting one to start again. It is granted at once if it can be. */
  enter(ticket: Ticket): void {
    if (!ticket.order) {
      this.#tickets++;
      ticket.section.use?.();
      nest(ticket);
    }
    ticket.order = ++this.#orders;
    ticket.state = "waiting";
    if (!this.room.size && passes(ticket)) this.#grant(ticket);
    else {
      this.room.add(ticket);
      if (ticket.places || this.count.hasFreeSlot) this.decide();
    }
  }

  /** Whether a ticket may start on this call stack. One that was granted before a pause began waits again. */
  mayStart(ticket: Ticket): boolean {
    if (ticket.state === "granted" && ticket.pauses !== this.#pauses) {
      this.#giveBack(ticket, "waiting");
      this.room.add(ticket, true);
      this.decide();
    }
    return ticket.state === "granted" && !isStackDeep();
  }

  /** Calls a granted ticket's callback, and charges it. */
  start<W>(ticket: Ticket, start: (work: W, context: unknown) => unknown, work: W, context: unknown): unknown {
    ticket.state = "running";
    try {
      return within(ticket, start, work, context);
    } finally {
      if (ticket.section.isCharged) this.#charge(ticket);
    }
  }

  #charge(ticket: Ticket): void {
    for (const rule of ticket.rules) rule.started?.(ticket);
    // A rate can now tell when this start will leave its window.
    this.decide();
  }

  /** Takes a running ticket's slots back, until it enters again. */
  rest(ticket: Ticket): void {
    this.#giveBack(ticket, "resting");
    this.decide();
  }

  /** Says that a ticket's callback has ended, or is no longer wanted. */
  end(ticket: Ticket): void {
    const { state } = ticket;
    if (state === "ended") return;
    if (state === "waiting") this.room.remove(ticket);
    if (state === "granted" || state === "running") this.#giveBack(ticket, "ended");
    ticket.state = "ended";
    unnest(ticket);
    ticket.section.release?.();
    if (state === "waiting") ticket.onDecided?.();
    if (!--this.#tickets) this.#tellEmpty();
    this.decide();
  }

  pause(section: Section, milliseconds: number): void {
    section.pause(milliseconds);
    this.#pauses++;
  }

  /** It looks again after each wait, since a traversal has no ticket for a moment between two callbacks. */
  async idle(): Promise<void> {
    while (this.#tickets) await new Promise<void>((resolve) => this.#onEmpty.push(resolve));
  }

  /** Says that a ticket may now have a slot to borrow. */
  reconsider(ticket: Ticket): void {
    if (ticket.state === "waiting") this.room.askAgain(ticket);
    for (let { seat } = ticket; seat; seat = seat.other) (seat.count as Count).borrow(ticket);
    this.decide();
  }

  /** Grants every waiting ticket that may start, and sets the timer for the rest. */
  decide(): void {
    if (!this.#deciding) this.#alarm.set(this.room.size ? this.#grantAll() : LATER);
  }

  /** Gives the time at which it is worth asking again. */
  #grantAll(): number {
    const { agenda } = this.room;
    this.#deciding = true;
    agenda.openDue();
    let heldUntil = this.#askInOrder();
    if (heldUntil === NOW && this.#standstill) heldUntil = this.#endStandstill(this.#standstill);
    this.#deciding = false;
    return Math.min(heldUntil || LATER, agenda.nextOpening);
  }

  /** Gives `NOW` when no ticket is worth asking about, or else the answer of a rule that holds them all up. */
  #askInOrder(): number {
    const { room, count } = this;
    for (let ticket = room.next(count.hasFreeSlot); ticket; ticket = room.next(count.hasFreeSlot)) {
      try {
        const heldUntil = this.#ask(ticket);
        if (heldUntil !== NOW) return heldUntil;
      } catch (error) {
        ticket.failure = [error];
        this.end(ticket);
      }
    }
    return NOW;
  }

  #ask(ticket: Ticket): number {
    const { rules } = ticket;
    // On this path `for...of` is slower, since its bytecode keeps the engine from inlining.
    for (let i = 0; i < rules.length; i++) {
      const rule = rules[i] as Rule;
      const time = rule.notBefore(ticket);
      if (time === NOW) continue;
      if (!rule.queuesFor) return time;
      this.room.hold(ticket, rule, rule.queuesFor(ticket), time);
      ticket.onHeld?.();
      return NOW;
    }
    this.room.remove(ticket);
    this.#grant(ticket);
    ticket.onDecided?.();
    return NOW;
  }

  #endStandstill(standstill: Standstill): number {
    const ticket = standstill.wayOut();
    if (!ticket) return NOW;
    const count = (ticket.section as Key).count as Count;
    count.excused = ticket;
    this.room.askAgain(ticket);
    const heldUntil = this.#askInOrder();
    count.excused = undefined;
    return heldUntil;
  }

  #tellEmpty(): void {
    for (const tell of this.#onEmpty.splice(0)) tell();
  }

  #grant(ticket: Ticket): void {
    ticket.state = "granted";
    ticket.pauses = this.#pauses;
    const { rules } = ticket;
    for (let i = 0; i < rules.length; i++) rules[i]?.take?.(ticket);
    if (ticket.nested) reconsiderAll(ticket.nested);
  }

  #giveBack(ticket: Ticket, state: Ticket["state"]): void {
    const { rules } = ticket;
    for (let i = 0; i < rules.length; i++) rules[i]?.giveBack?.(ticket);
    ticket.seat = undefined;
    ticket.state = state;
  }
}
