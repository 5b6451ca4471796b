import { Line } from "@wend/kernel/internal";
import { Count } from "./count.js";
import { type Entry, Heap } from "./heap.js";
import { inTurn } from "./in-turn.js";
import type { Gate, Rule, Section, Ticket } from "./parts.js";
import { Queue } from "./queue.js";
import type { Limits } from "./quota.js";
import { arrange, sectionFor } from "./section.js";
import { clock, NOW } from "./time.js";

/** @internal The section of each key that is in use, or whose pause, rate or budget must still be remembered. */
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

  /** Finds or makes a key's section. The caller must call its `use` at once, or it may be forgotten as idle. */
  get(key: unknown): Section {
    const section = this.#sections.get(key) ?? this.#sectionFor(key);
    this.#sections.set(key, section);
    return section;
  }

  /** Says that the rules of the whole limiter have changed. */
  rearrange(): void {
    for (const section of this.#sections.values()) arrange(section);
  }

  /** The rules of the whole limiter apply to a key's work, and the key's own. */
  #sectionFor(key: unknown): Section {
    const { agenda } = this.#gate.room;
    const { concurrency, rates } = this.#limits;
    const queue = new Queue(agenda);
    const wake = (): void => {
      queue.open();
      this.#gate.decide();
    };
    const keyCount = concurrency < Infinity ? new Count(concurrency, agenda, true) : undefined;
    const section = sectionFor(key, this.#whole, this.#whole.counts.concat(keyCount ?? []), new Line(), wake);
    // A rule with no queue would hold up every other key too, so the key's own rules share this one.
    section.brakes.unshift(inTurn(queue));
    section.rates = rates.map((rate) => rate.rule(wake, [key]));
    const own = (): Rule[] => section.brakes.concat(section.rates);
    const queuesFor = (): Queue<Ticket>[] => [queue];
    for (const rule of own()) rule.queuesFor ??= queuesFor;
    arrange(section);
    let holders = 0;
    let idle: Entry<unknown> | undefined;
    section.keyCount = keyCount;
    section.holdsBack = ({ heldBy, spot }) =>
      heldBy ? heldBy === keyCount || section.timing.includes(heldBy) : spot?.before !== undefined;
    section.use = (): void => {
      if (!holders++ && idle) this.#idle.remove(idle);
    };
    section.release = (): void => {
      if (--holders) return;
      const idleAt = own().reduce((time, rule) => Math.max(time, rule.idleAt?.() ?? NOW), NOW);
      idle = this.#idle.add(key, idleAt);
      this.#forgetIdle();
    };
    return section;
  }

  /** Forgets the idle keys whose time has come. No timer does this: it runs when some key's last call ends. */
  #forgetIdle(): void {
    const now = clock();
    for (let entry = this.#idle.first; entry && entry.rank <= now; entry = this.#idle.first) {
      this.#idle.remove(entry);
      this.#sections.delete(entry.value);
    }
  }
}
