import type { Line, Spot } from "../scheduler/line.js";
import type { Place, Queue } from "./queue.js";

/** @internal One condition on starting a callback. No method of a rule may run a user's code. */
export interface Rule {
  /** `NOW` if the ticket may start, or else a time before which it may not, or `LATER`. If it throws, the call fails. */
  notBefore(ticket: Ticket): number;
  /** Where a ticket that it refused waits. A rule with no queues holds up every later ticket too. */
  queuesFor?(ticket: Ticket): readonly Queue<Ticket>[];
  /** Every rule has said "now", and the callback is about to start. */
  take?(ticket: Ticket): void;
  /** The callback has been called. */
  started?(ticket: Ticket): void;
  /** Undoes `take`. If the ticket's state is still "granted", its callback never started. */
  giveBack?(ticket: Ticket): void;
  /** When the rule will be as good as new, if nothing more starts. */
  idleAt?(): number;
}

/** @internal One of a Count's slots. Its user is the last of a chain of tickets, each of which lent it to the next. */
export interface Seat {
  readonly count: Rule;
  /** Whether it is beyond the Count's size. */
  isExtra: boolean;
  lender: Seat | undefined;
  borrower: Seat | undefined;
  /** The nested tickets that would borrow it. */
  queue: Queue<Ticket> | undefined;
  /** The same ticket's seat in another Count. */
  readonly other: Seat | undefined;
}

/** @internal What applies to the tickets with one key, or to all the tickets of a gate that has no keys. */
export interface Section {
  /** The key, as a user gave it. */
  readonly name?: unknown;
  readonly rules: readonly Rule[];
  /** The parts of `rules` that count what is running, and that go by the time. */
  readonly counts: readonly Rule[];
  readonly timing: readonly Rule[];
  /** Whether any rule must hear of a start. If not, only the limiter's pause goes by the time. */
  readonly isCharged: boolean;
  /** Tickets that the same rules refuse wait in line, and the gate asks only about the first. */
  readonly line: Line<Ticket>;
  pause(milliseconds: number): void;
  /** Say that a ticket has been made, and that one has ended. */
  use?(): void;
  release?(): void;
}

/** @internal What a ticket needs of its gate. */
export interface Keeper {
  readonly lends: boolean;
  enter(ticket: Ticket): void;
  mayStart(ticket: Ticket): boolean;
  start<W>(ticket: Ticket, start: (work: W, context: unknown) => unknown, work: W, context: unknown): unknown;
  rest(ticket: Ticket): void;
  end(ticket: Ticket): void;
  pause(section: Section, milliseconds: number): void;
  reconsider(ticket: Ticket): void;
}

/** @internal One call of an entry point, such as `mapAsync` or `run`. */
export interface Call {
  /** The ticket of the callback that made the call, under any limiter. */
  parent: Ticket | undefined;
  /** Whether anything waits for the call's outcome. Only then is the parent's slot idle, and so lent. */
  waited: boolean;
  /** Its tickets, while they may yet have to hear that it is waited for. */
  tickets?: Set<Ticket> | undefined;
}

/** @internal A callback's request to start, and then its right to run. */
export class Ticket {
  /** It is "resting" before it enters the gate, and while it waits to try again. */
  state: "resting" | "waiting" | "granted" | "running" | "ended" = "resting";
  /** Set if a rule threw, which ends the ticket. */
  failure: [reason: unknown] | undefined;
  /** Called when a waiting ticket is granted or ends, and when a rule holds it back. They must not run a user's code. */
  onDecided: (() => void) | undefined;
  onHeld: (() => void) | undefined;

  /** Those that asked earlier have a lower one. It is 0 until the ticket has entered. */
  order = 0;
  /** How many pauses the gate had seen when it granted the ticket. */
  pauses = 0;
  /** While it waits: its spot in its section's line, the queues that it is in, and the rule that refused it last. */
  spot: Spot<Ticket> | undefined;
  places: Place<Ticket>[] | undefined;
  heldBy: Rule | undefined;
  seat: Seat | undefined;

  /** The nearest ticket that has not ended among those that this one is nested in, and those nested in this one. */
  up: Ticket | undefined;
  nested: Set<Ticket> | undefined;

  /** How many tries of `retrying` are using the slot. */
  tries = 0;
  /** Set for a branch of a Task, whose steps are charged one by one: its tickets at this gate and at others. */
  branch: readonly Ticket[] | undefined;

  constructor(
    readonly gate: Keeper,
    readonly section: Section,
    readonly rules: readonly Rule[],
    readonly cost: number,
    readonly call: Call,
  ) {}
}
