import { Line } from "@wend/kernel/internal";
import { Count } from "./count.js";
import { type Entry, Heap } from "./heap.js";
import type { Gate, Rule, Section, Ticket } from "./parts.js";
import { Pause } from "./pause.js";
import { Queue } from "./queue.js";
import type { Limits } from "./quota.js";
import { clock, LATER, NOW } from "./time.js";
import { timingRules } from "./timing.js";

/** A key's own rules hold up no other key, so their tickets wait in one queue. In it no small call overtakes a large one. */
function inTurn(queue: Queue<Ticket>): Rule {
  const open = (): void => queue.open();
  const notBefore = (ticket: Ticket): number => ((queue.first ?? ticket).order < ticket.order ? LATER : NOW);
  return { notBefore, started: open, giveBack: open };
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
    const own = [inTurn(queue), ...timingRules(this.#limits, pause, wake, [key])];
    const queuesFor = (): Queue<Ticket>[] => [queue];
    for (const rule of own) rule.queuesFor ??= queuesFor;
    const keyCount = concurrency < Infinity ? new Count(concurrency, agenda, true) : undefined;
    const counts = this.#whole.counts.concat(keyCount ?? []);
    const timing = own.concat(this.#whole.timing);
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
      holdsBack: ({ heldBy, spot }) =>
        heldBy ? heldBy === keyCount || own.includes(heldBy) : spot?.before !== undefined,
      use: (): void => {
        if (!holders++ && idle) this.#idle.remove(idle);
      },
      release: (): void => {
        if (--holders) return;
        idle = this.#idle.add(
          key,
          own.reduce((time, rule) => Math.max(time, rule.idleAt?.() ?? NOW), NOW),
        );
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
