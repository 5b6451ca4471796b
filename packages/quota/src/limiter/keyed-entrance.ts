import { Line, type Spot } from "@wend/kernel/internal";
import type { Ticket } from "../gate/parts.js";
import type { AsyncContext } from "../options/options.js";
import { BaseEntrance, NoKey, type Taken, type Traversal } from "./base-entrance.js";
import { Lanes } from "./lanes.js";

/** The most items of a pulled source that wait for their keys, so that an endless one cannot fill the memory. */
const MOST_WAITING = 1024;

/** The pieces of work with one key that have not started. Only the first has a ticket. */
interface Group {
  readonly key: unknown;
  readonly pieces: Line<Piece>;
  ticket?: Ticket | undefined;
}

interface Piece {
  readonly index: number;
  readonly group: Group;
  /** Its spots among all the pieces, and among those of its group. */
  spots?: readonly [all: Spot<Piece>, group: Spot<Piece>];
}

/** @internal Takes a traversal's work through a gate that has keys. While a key is busy, it looks ahead for others. */
export class KeyedEntrance extends BaseEntrance {
  readonly #lanes: Lanes | undefined;
  readonly #groups = new Map<unknown, Group>();
  /** All the pieces that have been read and not started, and the index of the next. */
  readonly #pieces = new Line<Piece>();
  #next = 0;
  /** The tickets that have stopped waiting, in that order. */
  readonly #decided = new Line<readonly [Group, Ticket]>();
  /** The ticket that was made last. Unless its key is what holds it back, a later one would wait too. */
  #latest: Ticket | undefined;

  constructor(traversal: Traversal) {
    super(traversal);
    const { concurrency = Infinity } = traversal.options;
    this.#lanes = concurrency < Infinity ? new Lanes(concurrency, traversal.view.gate.room.agenda) : undefined;
  }

  has(_index: number, wake: () => void): boolean | undefined {
    this.#dropUnwanted(wake);
    for (;;) {
      if (this.#hasGranted(wake)) return true;
      const more = this.#mayLookAhead() ? this.#lookAhead(wake) : undefined;
      if (more) continue;
      if (!this.#pieces.size) return more;
      this.sleep(wake);
      return undefined;
    }
  }

  take(): Taken {
    const [group, ticket] = this.#decided.shift() as [Group, Ticket];
    const piece = group.pieces.first as Piece;
    group.ticket = undefined;
    this.#remove(piece);
    return Object.assign(this.slotOf(ticket, piece.index), { group });
  }

  override start(slot: Taken & { readonly group: Group }, context: AsyncContext): unknown {
    try {
      return super.start(slot, context);
    } finally {
      // Only now, so that what the callback has asked for goes first, as it does without keys.
      const { group } = slot;
      if (group.pieces.size && !group.ticket) this.#ask(group);
    }
  }

  protected withdraw(): void {
    while (this.#pieces.last) this.#remove(this.#pieces.last);
  }

  #hasGranted(wake: () => void): boolean {
    for (let first = this.#decided.first; first; first = this.#decided.first) {
      const [group, ticket] = first;
      if (group.ticket === ticket && this.isReady(ticket, wake)) return true;
      if (group.ticket === ticket && ticket.state === "granted") return false;
      this.#decided.shift();
    }
    return false;
  }

  #mayLookAhead(): boolean {
    const latest = this.#latest;
    const isFull = this.traversal.supply.total === undefined && this.#pieces.size >= MOST_WAITING;
    if (this.hasLeft || isFull || this.#decided.size) return false;
    return latest?.state !== "waiting" || latest.holder.section.holdsBack?.(latest) === true;
  }

  /** Reads one more piece, and gives the supply's answer. */
  #lookAhead(wake: () => void): boolean | undefined {
    try {
      const more = this.traversal.supply.has(this.#next, wake);
      if (!more) return more;
    } catch (error) {
      // A source that has failed throws again when what was read before has started.
      if (this.#pieces.size) return undefined;
      throw error;
    }
    const index = this.#next++;
    const key = this.#keyAt(index);
    // The source and `keyOf` are a user's code, which may have aborted.
    if (this.hasLeft) return undefined;
    const group: Group = this.#groups.get(key) ?? { key, pieces: new Line() };
    const piece: Piece = { index, group };
    piece.spots = [this.#pieces.join(piece), group.pieces.join(piece)];
    this.#groups.set(group.key, group);
    if (!group.ticket) this.#ask(group);
    return true;
  }

  #keyAt(index: number): unknown {
    try {
      return this.traversal.measurer.keyAt(index);
    } catch (error) {
      return new NoKey(error);
    }
  }

  #ask(group: Group): void {
    const ticket = this.enter((group.pieces.first as Piece).index, group.key, this.#lanes);
    if (!ticket) return;
    group.ticket = ticket;
    this.#latest = ticket;
    if (ticket.state !== "waiting") this.#decided.join([group, ticket]);
    ticket.onChange = (): void => {
      if (ticket.state !== "waiting") this.#decided.join([group, ticket]);
      if (ticket.state !== "waiting" || this.#mayLookAhead()) this.rouse();
    };
  }

  /** A search that has a match, or work that has had too many failures, no longer wants the last pieces. */
  #dropUnwanted(wake: () => void): void {
    const { supply } = this.traversal;
    for (let last = this.#pieces.last; last && !supply.has(last.index, wake); last = this.#pieces.last)
      this.#remove(last);
  }

  #remove({ group, spots }: Piece): void {
    const [inAll, inGroup] = spots as NonNullable<Piece["spots"]>;
    this.#pieces.leave(inAll);
    group.pieces.leave(inGroup);
    if (group.pieces.size) return;
    const { ticket } = group;
    this.#groups.delete(group.key);
    group.ticket = undefined;
    if (ticket) this.traversal.view.gate.end(ticket);
  }
}
