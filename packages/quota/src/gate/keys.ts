import { Line } from "@wend/kernel/internal";
import { Count } from "./count.js";
import { type Entry, Heap } from "./heap.js";
import type { Gate, Rule, Section, Ticket } from "./parts.js";
import { Pause } from "./pause.js";
import { Queue } from "./queue.js";
import type { Limits } from "./quota.js";
import { clock, LATER, NOW } from "./time.js";
import { timingRules } from "./timing.js";

/** One key's pause and rates. They share a queue, so unlike those of the whole limiter they hold up no other key. */
class KeyTiming implements Rule {
  readonly #rules: readonly Rule[];
  readonly #queue: Queue<Ticket>;

  constructor(rules: readonly Rule[], queue: Queue<Ticket>) {
    this.#rules = rules;
    this.#queue = queue;
  }

  notBefore(ticket: Ticket): number {
    // A small call does not overtake a large one.
    if ((this.#queue.first ?? ticket).order < ticket.order) return LATER;
    for (const rule of this.#rules) {
      const time = rule.notBefore(ticket);
      if (time !== NOW) return time;
    }
    return NOW;
  }

  queuesFor(): readonly Queue<Ticket>[] {
    return [this.#queue];
  }

  take(ticket: Ticket): void {
    for (const rule of this.#rules) rule.take?.(ticket);
  }

  started(ticket: Ticket): void {
    for (const rule of this.#rules) rule.started?.(ticket);
    this.#queue.open();
  }

  giveBack(ticket: Ticket): void {
    for (const rule of this.#rules) rule.giveBack?.(ticket);
    this.#queue.open();
  }

  idleAt(): number {
    return Math.max(...this.#rules.map((rule) => rule.idleAt?.() ?? NOW));
  }
}

/** @internal The keys that are in use, or whose past still matters. */
export class Keys {
  readonly #gate: Gate;
  readonly #whole: Section;
  readonly #limits: Limits;
  readonly #sections = new Map<unknown, Section>();
  /** The keys with no holders, by the time from which they can be forgotten. */
  readonly #idle = new Heap<unknown>();

  constructor(gate: Gate, whole: Section, limits: Limits) {
    this.#gate = gate;
    this.#whole = whole;
    this.#limits = limits;
  }

  /** The caller must `use` it at once. */
  get(key: unknown): Section {
    const section = this.#sections.get(key) ?? this.#sectionFor(key);
    this.#sections.set(key, section);
    return section;
  }

  /** The rules of the whole limiter apply to a key's work, and the key's own. */
  #sectionFor(key: unknown): Section {
    const { agenda } = this.#gate.room;
    const { concurrency } = this.#limits;
    const queue = new Queue(agenda);
    const pause = new Pause();
    const wake = (): void => {
      queue.open();
      this.#gate.decide();
    };
    const own = new KeyTiming(timingRules(this.#limits, pause, wake, [key]), queue);
    const keyCount = concurrency < Infinity ? new Count(concurrency, agenda, true) : undefined;
    const counts = this.#whole.counts.concat(keyCount ?? []);
    const timing = [own, ...this.#whole.timing];
    let holders = 0;
    let idle: Entry<unknown> | undefined;
    return {
      key,
      counts,
      timing,
      rules: [...counts, ...timing],
      keyCount,
      line: new Line(),
      pause,
      holdsBack: ({ heldBy, spot }) => (heldBy ? heldBy === keyCount || heldBy === own : spot?.before !== undefined),
      use: (): void => {
        if (!holders++ && idle) this.#idle.remove(idle);
      },
      release: (): void => {
        if (--holders) return;
        idle = this.#idle.add(key, own.idleAt());
        this.#forgetIdle();
      },
    };
  }

  /** No timer runs for this, so a key goes when its window is over and another call has ended. */
  #forgetIdle(): void {
    const now = clock();
    for (let entry = this.#idle.first; entry && entry.rank <= now; entry = this.#idle.first) {
      this.#idle.remove(entry);
      this.#sections.delete(entry.value);
    }
  }
}
