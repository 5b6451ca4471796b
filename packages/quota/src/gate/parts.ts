// The gate's words. docs/architecture.md tells one call's way through them.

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
  /** A start, which the rule may never have seen, is about to get its real cost. */
  correct?(start: Start, cost: number): void;
  /** Gives up the starts that it remembers, oldest first, to the rates that take its place. */
  handOver?(): Start[];
  /** When the rule will be as good as new, if nothing more starts. Until then its key is not forgotten. */
  idleAt?(): number;
}

/** @internal A rate, before it is put to work for a whole limiter or for one key. */
export interface Rate {
  /** The highest cost that can ever pass. It is left out by a rate that counts calls. */
  readonly mostCost?: number | undefined;
  /**
   * `wake` says that the rule's answer may have changed. `key` is boxed, and left out for a whole limiter. `past` has the
   * starts that the rates before this one remembered.
   */
  rule(wake: () => void, key?: [unknown], past?: readonly Start[]): Rule;
}

/** @internal One start or further try, as it is charged. */
export interface Start {
  /** A gate's starts are numbered in order. */
  readonly number: number;
  /** When it was, if a rule goes by the time. */
  at: number;
  /** The guess, until the real cost is reported. */
  cost: number;
  /** Its section's `calls` and `cost`, this start included. */
  readonly callsSoFar: number;
  readonly costSoFar: number;
}

/** @internal A rule that gives each holder a seat, which that keeps from one ticket to the next. */
export interface Slots extends Rule {
  readonly used: number;
  size: number;
  /** Moves a holder from a slot of its own to that of a holder that waits for it, if it can. */
  borrow(holder: Holder): void;
  release(holder: Holder): void;
}

/** @internal A holder's use of one slot. The slot's real user is the last of a chain of seats, each lent to the next. */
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
  /** Its own rules that go by the time. The rates are asked last, since asking a shared one spends its points. */
  readonly brakes: Rule[];
  rates: readonly Rule[];
  /** The rules that count what is running, all that go by the time, and both. `arrange` replaces the last two. */
  readonly counts: readonly Slots[];
  timing: readonly Rule[];
  rules: readonly Rule[];
  /** How many starts it has had, and the sum of their guesses. */
  calls: number;
  cost: number;
  /** The key's own count, if its concurrency is limited. */
  keyCount?: Slots | undefined;
  /** Tickets that the rules cannot tell apart wait in line. Nested work has a line for each holder that waits for it. */
  readonly line: Line<Ticket>;
  nestedLines?: WeakMap<Holder, Line<Ticket>>;
  readonly pause: { notBefore(): number; extend(milliseconds: number): void };
  /** Has the gate ask again about the tickets that its own rules hold back. */
  wake(): void;
  /** Whether a waiting ticket is held back for its key's sake, so that one with another key might start. */
  holdsBack?(ticket: Ticket): boolean;
  /** Say that a holder has come, and that one has ended. */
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
  /** Set if its callbacks are a Task's branches, which only wait for their steps and for their own branches. */
  isTask?: boolean;
  /** Set while it works on its parent's own slots, as a try of `retrying` does. */
  isWorking?: boolean;
  onWaited?: (() => void) | undefined;
}

/** @internal What lending needs to know of a holder that has nested work, or is nested itself. */
export interface Family {
  /** Its calls that it waits for and that have holders, and those that are working. */
  readonly calls: Set<Call>;
  /** The nested holders for whose sake it has given its key's slot back, and the holder that did so for this one. */
  readonly stuck: Set<Holder>;
  stuckIn: Holder | undefined;
}

/** @internal One callback under a limiter, from before it asks to start until it has really ended. */
export interface Holder {
  readonly gate: Gate;
  readonly section: Section;
  readonly cost: number;
  readonly call: Call;
  /** It is "resting" from when it gives all its slots back until it goes on. */
  state: "new" | "working" | "resting" | "ended";
  /** The ticket that is fetching its slots. */
  ticket: Ticket | undefined;
  seat: Seat | undefined;
  keySeat: Seat | undefined;
  family: Family | undefined;
  /** The holders at other gates that the callback runs under. It needs their slots, and its tries are charged there. */
  others: readonly Holder[];
  /** The callback's first charge. */
  start: Start | undefined;
  /** What the callback returned. When that very promise settles, none of the callback's code is left to run. */
  result: unknown;
}

/** @internal One request to pass some rules: for a callback's start, for a further try, or to get slots back. */
export interface Ticket {
  holder: Holder;
  /** Which of its section's rules it must pass, and one of its own that goes before those. */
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
  /** Those that go first have a lower one. */
  order: number;
  /** How often the gate's rules had been amended when it granted the ticket. */
  amendments: number;
  /** Where the waiting room has it: its line and its spot there, its queues, and the rule that refused it last. */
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
  /** Whether a ticket may start on this call stack. It enters a new one, and throws the failure of a failed one. */
  mayStart(ticket: Ticket): boolean;
  /** Calls `work(a, b)` for a granted ticket, and tells the rules. */
  start<A, B>(ticket: Ticket, work: (a: A, b: B) => unknown, a: A, b: B): unknown;
  /** Says that a ticket's work has ended, or is no longer wanted. */
  end(ticket: Ticket): void;
  /**
   * Ends a started ticket's holder, and grants the ticket at once to the next callback of its call, if only the count
   * has a say. It is a short cut for a traversal that nobody else waits behind. It tells whether it did so.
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
