import { isStackDeep, within } from "./call-stack.js";
import { Count } from "./count.js";
import { Keys } from "./keys.js";
import { nest } from "./nesting.js";
import type { Call, Gate, Holder, Rate, Rule, Section, Start, Ticket } from "./parts.js";
import type { Quota } from "./quota.js";
import { reconsider, unnest } from "./reconsider.js";
import { arrange, rulesFor, sectionFor } from "./section.js";
import { unstick } from "./stuck.js";
import { Alarm, clock, LATER, NOW } from "./time.js";
import { WaitingRoom } from "./waiting-room.js";

/** A callback that only wants its slots back has queued once already. Taking this off its `order` puts it first. */
const HEAD_START = 1e15;

const NO_OTHERS: readonly Holder[] = [];

function lowerCost(lowest: number | undefined, { mostCost }: Rate): number | undefined {
  return mostCost === undefined ? lowest : Math.min(mostCost, lowest ?? mostCost);
}

function longerMemory(longest: Start[], rule: Rule): Start[] {
  const starts = rule.handOver?.() ?? [];
  return starts.length > longest.length ? starts : longest;
}

/** @internal Lets a ticket start when every one of its rules says "now". It asks in the order in which tickets came. */
export class Gatekeeper implements Gate {
  readonly room: WaitingRoom = new WaitingRoom();
  readonly count: Count;
  readonly lends: boolean;
  readonly hasKeys: boolean;
  givenRate: unknown;
  /** The rates of the whole limiter, and those of each key. */
  #rates: readonly Rate[] = [];
  readonly #keyRates: readonly Rate[];
  readonly #whole: Section;
  readonly #keys: Keys | undefined;
  readonly #alarm = new Alarm(() => this.decide());
  /** How many holders have not ended, and the calls of `idle()` that wait for that to reach 0. */
  #holders = 0;
  readonly #onIdle: (() => void)[] = [];
  #orders = 0;
  #starts = 0;
  #amendments = 0;
  #isDeciding = false;

  constructor({ concurrency, rates, givenRate, perKey, lends }: Quota) {
    this.count = new Count(concurrency, this.room.agenda, false);
    this.lends = lends;
    this.hasKeys = perKey !== undefined;
    this.givenRate = givenRate;
    this.#keyRates = perKey?.rates ?? [];
    this.#whole = sectionFor(undefined, undefined, [this.count], this.room.mainLine, () => this.decide());
    this.#keys = perKey && new Keys(this, this.#whole, perKey);
    this.setRates(rates);
  }

  get isTimed(): boolean {
    return this.#whole.timing.length > 1;
  }

  get isPaused(): boolean {
    return this.#whole.pause.notBefore() !== NOW;
  }

  get mostCost(): number | undefined {
    return this.#keyRates.reduce(lowerCost, this.#rates.reduce(lowerCost, undefined));
  }

  admit(key: unknown, cost: number, call: Call): Holder {
    const holder: Holder = {
      gate: this,
      section: this.#useSection(key),
      cost,
      call,
      state: "new",
      ticket: undefined,
      seat: undefined,
      keySeat: undefined,
      family: undefined,
      start: undefined,
      result: undefined,
      others: NO_OTHERS,
    };
    this.#holders++;
    nest(holder);
    return holder;
  }

  enter(ticket: Ticket): void {
    const isComingBack = !ticket.isFirst && ticket.needs === "counts";
    ticket.order = isComingBack ? ++this.#orders - HEAD_START : ++this.#orders;
    ticket.state = "waiting";
    this.room.add(ticket, true);
    if (ticket.places || this.count.hasFreeSlot) this.decide();
  }

  mayStart(ticket: Ticket): boolean {
    if (ticket.state === "new") this.enter(ticket);
    if (ticket.state === "granted" && ticket.amendments !== this.#amendments) this.#waitAgain(ticket);
    if (ticket.failure) throw ticket.failure[0];
    return ticket.state === "granted" && !isStackDeep();
  }

  start<A, B>(ticket: Ticket, work: (a: A, b: B) => unknown, a: A, b: B): unknown {
    const { holder } = ticket;
    ticket.state = "started";
    if (holder.ticket === ticket) holder.ticket = undefined;
    if (holder.seat) holder.state = "working";
    const isPlain = this.#isPlain(ticket);
    if (ticket.needs !== "counts") this.#charge(ticket, isPlain ? NOW : clock());
    if (!isPlain) for (const rule of ticket.rules) rule.started?.(ticket);
    try {
      const result = within(holder, work, a, b);
      if (ticket.isFirst) holder.result = result;
      return result;
    } finally {
      if (!isPlain) this.#afterStart(ticket);
    }
  }

  end(ticket: Ticket): void {
    const { holder, state } = ticket;
    if (state === "ended") return;
    if (state === "waiting") this.room.remove(ticket);
    if (state === "granted") this.#refund(ticket);
    ticket.state = "ended";
    if (state === "started" && !this.#isPlain(ticket)) for (const rule of ticket.rules) rule.ended?.(ticket);
    if (holder.ticket === ticket) holder.ticket = undefined;
    if (ticket.isFirst) this.#dismiss(holder);
    if (state === "waiting") ticket.onChange?.();
    this.decide();
  }

  renew(ticket: Ticket): boolean {
    const { holder } = ticket;
    const { seat, call } = holder;
    const isAlone = seat && !holder.family && !call.parent && this.count.used <= this.count.size;
    if (!isAlone || !this.#isPlain(ticket) || this.isPaused) return false;
    holder.state = "ended";
    holder.seat = undefined;
    this.#holders--;
    ticket.holder = seat.holder = this.admit(undefined, ticket.cost, call);
    ticket.holder.seat = seat;
    ticket.holder.ticket = ticket;
    ticket.state = "granted";
    ticket.amendments = this.#amendments;
    return true;
  }

  rest(holder: Holder): void {
    holder.state = "resting";
    this.#releaseSlots(holder);
    this.decide();
  }

  reconsider(holder: Holder): void {
    if (holder.ticket?.state === "waiting") this.room.askAgain(holder.ticket);
    for (const count of holder.section.counts) count.borrow(holder);
    // Work that waits for the slot that it has borrowed may be stuck now.
    holder.seat?.lender?.queue?.open();
    this.decide();
  }

  decide(): void {
    if (this.#isDeciding) return;
    const { agenda } = this.room;
    this.#isDeciding = true;
    agenda.openDue();
    const heldUntil = this.#askInOrder();
    this.#isDeciding = false;
    this.#alarm.set(Math.min(heldUntil, agenda.nextOpening));
  }

  amend(key: unknown, change: (section: Section) => void): void {
    const section = this.#useSection(key);
    change(section);
    section.release?.();
    this.#amendments++;
    section.wake();
  }

  setRates(rates: readonly Rate[]): void {
    this.amend(undefined, (whole) => {
      const past = whole.rates.reduce(longerMemory, []);
      // A shared rate that is set again keeps its rule, which remembers what the running calls were charged.
      whole.rates = rates.map(
        (rate) => whole.rates[this.#rates.indexOf(rate)] ?? rate.rule(whole.wake, undefined, past),
      );
      this.#rates = rates;
      arrange(whole);
      this.#keys?.rearrange();
    });
  }

  /** It checks again after each wait, since a traversal has no holder for a moment between two of its callbacks. */
  async idle(): Promise<void> {
    while (this.#holders) await new Promise<void>((resolve) => this.#onIdle.push(resolve));
  }

  /** Whether a ticket's only rules are the limiter's count and its pause. */
  #isPlain({ rules }: Ticket): boolean {
    return !this.isTimed && rules === this.#whole.rules;
  }

  #useSection(key: unknown): Section {
    const section = key === undefined || !this.#keys ? this.#whole : this.#keys.get(key);
    section.use?.();
    return section;
  }

  /**
   * Asks about the waiting tickets, earliest first. If a rule with no queue, such as the limiter's rate, refuses one,
   * it stops and returns the time to ask again. Otherwise it returns `LATER`.
   */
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
    return LATER;
  }

  /** Grants a ticket, or puts it in a queue. It gives `NOW` if the next ticket is worth asking about. */
  #ask(ticket: Ticket): number {
    const rules = rulesFor(ticket);
    // On this path `for...of` is slower, since its bytecode keeps the engine from inlining.
    for (let i = 0; i < rules.length; i++) {
      const rule = rules[i] as Rule;
      const time = rule.notBefore(ticket);
      if (time === NOW) continue;
      if (!rule.queuesFor) return time;
      this.room.hold(ticket, rule, rule.queuesFor(ticket), time);
      rule.held?.(ticket);
      ticket.onChange?.();
      return NOW;
    }
    this.#grant(ticket, rules);
    return NOW;
  }

  #grant(ticket: Ticket, rules: readonly Rule[]): void {
    const { holder } = ticket;
    const hadSeat = holder.seat !== undefined;
    this.room.remove(ticket);
    ticket.state = "granted";
    ticket.rules = rules;
    ticket.amendments = this.#amendments;
    for (let i = 0; i < rules.length; i++) rules[i]?.take?.(ticket);
    // The callback has its slot back, so its nested work may be able to borrow that now.
    if (!hadSeat && holder.family) for (const call of holder.family.calls) reconsider(call);
    ticket.onChange?.();
  }

  /** A ticket that was granted before the rules were amended, as by a pause, is asked about again. */
  #waitAgain(ticket: Ticket): void {
    this.#refund(ticket);
    if (ticket.holder.state !== "working") this.#releaseSlots(ticket.holder);
    ticket.state = "waiting";
    this.room.add(ticket, false);
    this.decide();
  }

  #charge(ticket: Ticket, at: number): void {
    const { holder, cost } = ticket;
    const { section } = holder;
    section.cost += cost;
    ticket.start = { number: ++this.#starts, at, cost, callsSoFar: ++section.calls, costSoFar: section.cost };
    holder.start ??= ticket.start;
  }

  /**
   * Dates the start again, once the callback's synchronous part has run. Otherwise a callback that reads the clock
   * could see two starts closer together than the rate allows.
   */
  #afterStart({ start }: Ticket): void {
    if (start) start.at = clock();
    this.decide();
  }

  #refund(ticket: Ticket): void {
    for (const rule of ticket.rules) rule.giveBack?.(ticket);
  }

  #releaseSlots(holder: Holder): void {
    this.count.release(holder);
    holder.section.keyCount?.release(holder);
  }

  #dismiss(holder: Holder): void {
    holder.state = "ended";
    holder.result = undefined;
    holder.others = NO_OTHERS;
    this.#releaseSlots(holder);
    unstick(holder);
    unnest(holder);
    if (holder.ticket) this.end(holder.ticket);
    holder.section.release?.();
    if (!--this.#holders) for (const tell of this.#onIdle.splice(0)) tell();
  }
}
