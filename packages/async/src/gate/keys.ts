import { Line } from "../scheduler/line.js";
import { Count } from "./count.js";
import { type Entry, Heap } from "./heap.js";
import { Pause } from "./pause.js";
import { type Agenda, Queue } from "./queue.js";
import type { Limits } from "./quota.js";
import type { Rule, Section, Ticket } from "./ticket.js";
import { clock, LATER, NOW } from "./time.js";

/** One key's pause and rates. They have a queue, so unlike those of the whole limiter they hold up no other key. */
class KeyTiming implements Rule {
  readonly pause = new Pause();
  readonly queue: Queue<Ticket>;
  readonly rules: Rule[] = [this.pause];

  constructor(agenda: Agenda<Ticket>) {
    this.queue = new Queue(agenda);
  }

  notBefore(ticket: Ticket): number {
    // A small call does not overtake a large one.
    if ((this.queue.first?.order ?? Infinity) < ticket.order) return LATER;
    for (const rule of this.rules) {
      const time = rule.notBefore(ticket);
      if (time !== NOW) return time;
    }
    return NOW;
  }

  queuesFor(): readonly Queue<Ticket>[] {
    return [this.queue];
  }

  take(ticket: Ticket): void {
    for (const rule of this.rules) rule.take?.(ticket);
  }

  started(ticket: Ticket): void {
    for (const rule of this.rules) rule.started?.(ticket);
    this.queue.open();
  }

  giveBack(ticket: Ticket): void {
    for (const rule of this.rules) rule.giveBack?.(ticket);
    this.queue.open();
  }

  idleAt(): number {
    return Math.max(...this.rules.map((rule) => rule.idleAt?.() ?? NOW));
  }
}

/** @internal What the keys of one gate share. */
export interface Keyring {
  readonly limits: Limits;
  readonly agenda: Agenda<Ticket>;
  /** The rules of the whole limiter. */
  readonly whole: Section;
  /** Has the gate look at its open queues. */
  readonly decide: () => void;
}

/** @internal The tickets with one key: the rules of the whole limiter apply to them, and the key's own. */
export class Key implements Section {
  readonly counts: readonly Rule[];
  readonly timing: readonly Rule[];
  readonly isCharged: boolean = true;
  readonly rules: readonly Rule[];
  readonly line: Line<Ticket> = new Line();
  readonly count: Count | undefined;
  readonly #timing: KeyTiming;
  readonly #keys: Keys;
  #tickets = 0;
  #idle: Entry<Key> | undefined;

  constructor(
    readonly name: unknown,
    keys: Keys,
  ) {
    const { limits, agenda, whole, decide } = keys.ring;
    const timing = new KeyTiming(agenda);
    const wake = (): void => {
      timing.queue.open();
      decide();
    };
    for (const rate of limits.rates) timing.rules.push(rate.rule(wake, [name]));
    this.#timing = timing;
    this.#keys = keys;
    this.count = limits.concurrency === Infinity ? undefined : new Count(limits.concurrency, agenda);
    this.counts = this.count ? [...whole.counts, this.count] : whole.counts;
    this.timing = [timing, ...whole.timing];
    this.rules = this.counts.concat(this.timing);
  }

  /** Whether a waiting ticket is held back for its key's sake, so that one with another key might start. */
  holds({ heldBy, spot }: Ticket): boolean {
    return heldBy ? heldBy === this.count || heldBy === this.#timing : Boolean(spot?.before);
  }

  pause(milliseconds: number): void {
    this.use();
    this.#timing.pause.extend(milliseconds);
    this.release();
  }

  use(): void {
    this.#tickets++;
    if (this.#idle) this.#keys.idle.remove(this.#idle);
    this.#idle = undefined;
  }

  release(): void {
    if (--this.#tickets) return;
    this.#idle = this.#keys.idle.add(this, this.#timing.idleAt());
    this.#keys.forgetIdle();
  }
}

/** @internal The keys that are in use, or whose past still matters. */
export class Keys {
  /** The keys with no tickets, by the time from which they can be forgotten. */
  readonly idle: Heap<Key> = new Heap();
  readonly #byName = new Map<unknown, Key>();

  constructor(readonly ring: Keyring) {}

  /** The caller must `use` it at once. */
  get(name: unknown): Key {
    const key = this.#byName.get(name) ?? new Key(name, this);
    this.#byName.set(name, key);
    return key;
  }

  /** No timer runs for this, so a key goes when its window is over and another call has ended. */
  forgetIdle(): void {
    const now = clock();
    for (let entry = this.idle.first; entry && entry.rank <= now; entry = this.idle.first) {
      this.idle.remove(entry);
      this.#byName.delete(entry.value.name);
    }
  }
}
