// The types that the gate is made of. "The gate" in docs/architecture.md follows one call through them.

import type { Line, Spot } from "@wend/kernel/internal";
import type { Agenda, Place, Queue } from "./queue.js";

/** @internal One condition on starting work. No method of a rule may run a user's code. */
export interface Rule {
  /** `NOW` if the ticket may start, or else a time before which it may not, or `LATER`. If it throws, the call fails. */
  notBefore(ticket: Ticket): number;
  /** Where a ticket that it refused waits. A rule with no queues holds up every later ticket too. */
  queuesFor?(ticket: Ticket): readonly Queue<Ticket>[];
  /** The ticket is now waiting in those queues. */
  held?(ticket: Ticket): void;
  /** Every rule has said "now". Next comes either `started` or `giveBack`. */
  take?(ticket: Ticket): void;
  /** The work is about to be called, and the ticket has its `start`. */
  started?(ticket: Ticket): void;
  /** Undoes `take`, since the work will not start after all. */
  giveBack?(ticket: Ticket): void;
  /** The work that `started` has ended. */
  ended?(ticket: Ticket): void;
  /** `reportUsage` is about to replace `start.cost` with `cost`. The start may be older than this rule. */
  correct?(start: Start, cost: number): void;
  /** When `limiter.rate` is set, hands the starts that this rule remembers, oldest first, to the new rates. */
  handOver?(): Start[];
  /** When the rule will have nothing left to remember, if nothing more starts. Its key is kept until then. */
  idleAt?(): number;
}

/** @internal A checked `rate` option. It makes one Rule for a whole limiter, or one for each key. */
export interface Rate {
  /** The highest cost that can ever pass. It is left out by a rate that counts calls. */
  readonly mostCost?: number | undefined;
  /**
   * The rule calls `wake` when its answer may have changed. `key` is `[theKey]`, or is left out for a whole limiter.
   * `past` has the starts that the previous rates remembered.
   */
  rule(wake: () => void, key?: [unknown], past?: readonly Start[]): Rule;
}

/** @internal The record of one try, whether it is a callback's first or a retry: when it started, and at what cost. */
export interface Start {
  /** A gate's starts are numbered in order. */
  readonly number: number;
  /** When it started. The clock is read only if some rule needs the time. */
  at: number;
  /** The guess, until the real cost is reported. */
  cost: number;
  /** Its section's `calls` and `cost`, this start included. */
  readonly callsSoFar: number;
  readonly costSoFar: number;
}

/** @internal A limit on concurrency. The slot that it gives stays with the holder from one ticket to the next. */
export interface Slots extends Rule {
  readonly used: number;
  size: number;
  /** Frees a holder's own slot, if it can use that of a callback that waits for it instead. */
  borrow(holder: Holder): void;
  release(holder: Holder): void;
}

/**
 * @internal A holder's claim on one slot. If A lends its slot to B, and B lends it on to C, there are three seats,
 * linked by `lender` and `borrower`. They count as one slot, which only C is using.
 */
export interface Seat {
  readonly slots: Slots;
  holder: Holder;
  lender: Seat | undefined;
  borrower: Seat | undefined;
  /** The tickets that would borrow it. */
  queue: Queue<Ticket> | undefined;
}

/** @internal What applies to the work with one key, or to all the work of a gate that has no keys. */
export interface Section {
  readonly key: unknown;
  /** For a key: the section of the whole limiter. */
  readonly whole: Section | undefined;
  /**
   * Its own rules that depend on the time. `brakes` are those that are not rates, such as the pause and the budget. The
   * rates are asked last, since asking a shared one spends points in its store.
   */
  readonly brakes: Rule[];
  rates: readonly Rule[];
  /**
   * `counts` limit concurrency. `timing` has the brakes and rates, a key's and then the limiter's. `rules` has both
   * lists. `arrange` rebuilds the last two.
   */
  readonly counts: readonly Slots[];
  timing: readonly Rule[];
  rules: readonly Rule[];
  /** How many starts it has had, and the sum of their costs as first given, before any `reportUsage`. */
  calls: number;
  cost: number;
  /** The key's own count, if its concurrency is limited. */
  keyCount?: Slots | undefined;
  /**
   * Tickets that would all get the same answer wait in one line, and only the first is asked about. Nested work may
   * borrow a slot, so it has a separate line for each callback that waits for it.
   */
  readonly line: Line<Ticket>;
  nestedLines?: WeakMap<Holder, Line<Ticket>>;
  readonly pause: { notBefore(): number; extend(milliseconds: number): void };
  /** Has the gate ask again about the tickets that its own rules hold back. */
  wake(): void;
  /** Whether it is the key's own limits that keep a ticket waiting, so that one with another key might start. */
  holdsBack?(ticket: Ticket): boolean;
  /** Called when a holder is admitted and when it ends, so that a key knows when it is idle. */
  use?(): void;
  release?(): void;
}

/** @internal One call of an entry point, such as `mapAsync` or `run`. `nesting.ts` keeps these up to date. */
export interface Call {
  /** The callback that made the call, under any limiter. It may have ended, so ask `parentOf`. */
  parent: Holder | undefined;
  /** The gates of that callback and of all those around it. */
  readonly gates: readonly Gate[];
  /** How many of its promises are waited for now. */
  waits: number;
  /** Set when those waits no longer mean that the parent is idle, as after a failure. */
  isAbandoned: boolean;
  /** Its holders, if it has a parent. */
  holders?: Set<Holder>;
  /**
   * Set if its callbacks are the branches of a Task. A branch does no work itself: it only waits for its steps, and for
   * the branches that it forks.
   */
  isTask?: boolean;
  /** Set while it works on its parent's own slots, as a try of `retrying` does. */
  isWorking?: boolean;
  onWaited?: (() => void) | undefined;
}

/** @internal What lending needs to know of a holder that has nested work, or is nested itself. */
export interface Family {
  /** The nested calls whose callbacks it waits for, and those that run on its own slots (`isWorking`). */
  readonly calls: Set<Call>;
  /**
   * `stuck` has the nested holders that made this one give its key's slot back. `stuckIn` is the reverse link: the
   * enclosing holder that has this one in its `stuck`. See `stuck.ts`.
   */
  readonly stuck: Set<Holder>;
  stuckIn: Holder | undefined;
}

/** @internal One callback under a limiter, from before it asks to start until it has really ended. */
export interface Holder {
  readonly gate: Gate;
  readonly section: Section;
  readonly cost: number;
  readonly call: Call;
  /** It is "resting" while it has given all its slots back, as it does between the tries of `retrying`. */
  state: "new" | "working" | "resting" | "ended";
  /** The ticket that is fetching its slots. */
  ticket: Ticket | undefined;
  seat: Seat | undefined;
  keySeat: Seat | undefined;
  family: Family | undefined;
  /**
   * The same callback's holders under other limiters, as in `job.run(f, { limiter: api })`. It needs their slots too,
   * and each retry is charged to them too.
   */
  others: readonly Holder[];
  /** The record of the callback's first try. */
  start: Start | undefined;
  /** What the callback returned. When that very promise settles, none of the callback's code is left to run. */
  result: unknown;
}

/** @internal One request to pass some rules: for a callback's start, for a further try, or to get slots back. */
export interface Ticket {
  holder: Holder;
  /** `needs` names the section's list of rules that it must pass. `ownRule` is an extra one, which is asked first. */
  readonly needs: "counts" | "timing" | "rules";
  readonly ownRule: Rule | undefined;
  /** The rules that have granted it. The section may have others by now. */
  rules: readonly Rule[];
  readonly cost: number;
  /** Set once it has started, unless it needs only the counts. */
  start: Start | undefined;
  /** Whether it is for the callback's start. The holder then ends when this ticket does. */
  readonly isFirst: boolean;
  state: "new" | "waiting" | "granted" | "started" | "ended";
  /** Set if the ticket can never pass. */
  failure: [reason: unknown] | undefined;
  /** Called when a waiting ticket is granted, held back by a rule, or ended. It must not run a user's code. */
  onChange: (() => void) | undefined;
  /** Its place in the order of asking. A lower number goes first. */
  order: number;
  /** How often `amend` had been called when it was granted. After another `amend`, it must be asked about again. */
  amendments: number;
  /** While it waits: its line and its spot in that, its places in queues, and the rule that refused it last. */
  line: Line<Ticket> | undefined;
  spot: Spot<Ticket> | undefined;
  places: Place<Ticket>[] | undefined;
  heldBy: Rule | undefined;
}

/** @internal The one place that decides whether work under a limiter may start. */
export interface Gate {
  /** The limit of the whole limiter. */
  readonly count: Slots;
  readonly room: { readonly size: number; readonly agenda: Agenda<Ticket> };
  readonly lends: boolean;
  readonly hasKeys: boolean;
  /** Whether the whole limiter has a rule that goes by the time, beside its pause. */
  readonly isTimed: boolean;
  readonly isPaused: boolean;
  /** The highest cost that can pass every rate. It is `undefined` if none of them goes by cost. */
  readonly mostCost: number | undefined;
  /** Makes a holder, whose first ticket must then be ended sooner or later. */
  admit(key: unknown, cost: number, call: Call): Holder;
  /** Asks for a new ticket to start. It is granted at once if it can be. */
  enter(ticket: Ticket): void;
  /**
   * Whether a ticket may start right now: it is granted, and the call stack is not too deep. A new ticket is entered
   * first, and a failed one throws its failure.
   */
  mayStart(ticket: Ticket): boolean;
  /** Calls `work(a, b)` for a granted ticket, and tells the rules. */
  start<A, B>(ticket: Ticket, work: (a: A, b: B) => unknown, a: A, b: B): unknown;
  /** Says that a ticket's work has ended, or is no longer wanted. */
  end(ticket: Ticket): void;
  /**
   * A short cut for a traversal when nothing else is waiting: it ends a callback, and hands its ticket and slot
   * straight to the next. Returns `false` if it cannot, as under a rate, a pause, keys or nesting.
   */
  renew(ticket: Ticket): boolean;
  /** Takes back all of a holder's slots, until another ticket fetches them. */
  rest(holder: Holder): void;
  /** Says that the holders who wait for this one have changed. */
  reconsider(holder: Holder): void;
  /** Grants every waiting ticket that may start, and sets the timer for the rest. */
  decide(): void;
  /** Changes the rules of one key, or with `undefined` the whole limiter's. What was granted is asked about again. */
  amend(key: unknown, change: (section: Section) => void): void;
  /** Replaces the rates of the whole limiter. */
  setRates(rates: readonly Rate[]): void;
  /** The option `rate`, as the user last gave it. */
  givenRate: unknown;
  idle(): Promise<void>;
}
