import { inTurn } from "../gate/in-turn.js";
import type { Gate, Rule, Section, Start, Ticket } from "../gate/parts.js";
import { Queue } from "../gate/queue.js";
import { clock, LATER, NOW } from "../gate/time.js";
import type { StatedQuota } from "../headers/stated-quotas.js";
import { Allowance } from "./allowance.js";

/** A program that never reports headers would otherwise keep every correction. */
const MOST_CORRECTIONS = 4096;

/** A call is assumed to reach the server ahead of an earlier one only if they started within this many milliseconds. */
const OVERTAKING_TIME = 1000;

/** Counting no further keeps a report quick, however many calls are under way. */
const MOST_OVERTAKEN = 256;

/** @internal The rule that the calls of a limiter, or of one key, keep to what the server's headers say is left. */
export class Budget implements Rule {
  readonly #gate: Gate;
  readonly #section: Section;
  readonly #queue: Queue<Ticket>;
  readonly #inTurn: Rule;
  readonly #allowances = new Map<string, Allowance>();
  /** The number of the latest start whose headers were reported. Those of an earlier start are out of date. */
  #heard = 0;
  /** For each start after `#heard`, its reported cost less its guess. `section.cost` sums only the guesses. */
  readonly #corrections = new Map<number, number>();
  /** The starts that are still running and have reported no headers, oldest first. */
  readonly #underWay = new Set<Start>();
  /** How many calls had started when this rule was made, how many of them were running, and which have reported since. */
  readonly #startedBefore: number;
  readonly #runningBefore: number;
  readonly #reportedOfThose = new Set<number>();
  readonly #madeAt: number = clock();
  /** How many tickets are about to start, and their cost. */
  #granted = 0;
  #reserved = 0;

  constructor(gate: Gate, section: Section) {
    this.#gate = gate;
    this.#section = section;
    this.#queue = new Queue(gate.room.agenda);
    this.#inTurn = inTurn(this.#queue);
    this.#startedBefore = section.calls;
    this.#runningBefore = Math.min(section.calls, gate.count.used);
  }

  /** Takes in the quotas of the reply to `start`, which was one of this section's. */
  hear(start: Start, quotas: readonly StatedQuota[]): void {
    this.#underWay.delete(start);
    if (start.callsSoFar <= this.#startedBefore) this.#reportedOfThose.add(start.number);
    if (start.number < this.#heard) return;
    this.#heard = start.number;
    const calls = this.#section.calls - start.callsSoFar;
    let cost = this.#section.cost - start.costSoFar;
    for (const [number, change] of this.#corrections) {
      if (number > start.number) cost += change;
      else this.#corrections.delete(number);
    }
    const overtaken = this.#overtakenBy(start);
    // A server may report only the quota that is closest to running out, so forget an outdated one that it leaves out.
    for (const [name, { isStale }] of this.#allowances)
      if (isStale && !quotas.some((quota) => quota.name === name)) this.#allowances.delete(name);
    for (const { name, unit, remaining, limit, resetsIn } of quotas) {
      const allowance = this.#allowances.get(name) ?? new Allowance(unit, (limit ?? Infinity) - this.#section.calls);
      this.#allowances.set(name, allowance);
      allowance.hear(
        remaining,
        limit,
        resetsIn as number,
        this.#amountIn(allowance, calls, cost),
        this.#amountIn(allowance, overtaken, 0),
      );
    }
    this.#queue.open();
  }

  notBefore(ticket: Ticket): number {
    const allowances = [...this.#allowances.values()];
    for (const allowance of allowances) if (allowance.stopWaitingFor(ticket)) this.#queue.open();
    if (this.#inTurn.notBefore(ticket) !== NOW) return LATER;
    const times = allowances.map((allowance) => {
      const reserved = this.#amountIn(allowance, this.#granted, this.#reserved);
      return allowance.notBefore(this.#amountIn(allowance, 1, ticket.cost), reserved, !this.#granted);
    });
    return Math.max(NOW, ...times);
  }

  /**
   * With no queue, a refused ticket would hold up all later ones. One of those may be nested work of the very call
   * whose reply the budget is waiting for.
   */
  queuesFor(): readonly Queue<Ticket>[] {
    return [this.#queue];
  }

  take({ cost }: Ticket): void {
    this.#granted++;
    this.#reserved += cost;
  }

  started(ticket: Ticket): void {
    this.giveBack(ticket);
    this.#underWay.add(ticket.start as Start);
    for (const allowance of this.#allowances.values())
      allowance.started(ticket, this.#amountIn(allowance, 1, ticket.cost));
  }

  giveBack({ cost }: Ticket): void {
    this.#reserved = --this.#granted ? this.#reserved - cost : 0;
    this.#queue.open();
  }

  ended(ticket: Ticket): void {
    this.#underWay.delete(ticket.start as Start);
    for (const allowance of this.#allowances.values()) allowance.ended(ticket);
    this.#queue.open();
  }

  /** Starts up to `#heard` need no correction, since the server's figure already includes their real costs. */
  correct({ number, cost: guess }: Start, cost: number): void {
    if (number <= this.#heard) return;
    const change = cost - guess;
    const corrections = this.#corrections;
    corrections.set(number, (corrections.get(number) ?? 0) + change);
    if (corrections.size > MOST_CORRECTIONS) corrections.delete(corrections.keys().next().value as number);
    for (const allowance of this.#allowances.values()) allowance.correct(number, this.#amountIn(allowance, 0, change));
    this.#queue.open();
  }

  idleAt(): number {
    return Math.max(NOW, ...[...this.#allowances.values()].map(({ mattersUntil }) => mattersUntil));
  }

  /** How many earlier calls are under way, which a later one may have overtaken on the way to the server. */
  #overtakenBy({ number, at, callsSoFar }: Start): number {
    const unseen = Math.max(0, this.#runningBefore - this.#reportedOfThose.size);
    let count = clock() < this.#madeAt + OVERTAKING_TIME ? unseen : 0;
    for (const earlier of this.#underWay) {
      if (earlier.number > number || count >= MOST_OVERTAKEN) break;
      if (earlier.at + OVERTAKING_TIME > at) count++;
      else this.#underWay.delete(earlier);
    }
    return Math.min(count, Math.max(0, callsSoFar - 1));
  }

  /**
   * Picks `calls` or `cost`, whichever the quota counts. It is 0 if Wend cannot count that, as with tokens under no
   * rate by cost. Such a quota holds calls back only when the server says that none is left.
   */
  #amountIn({ unit }: Allowance, calls: number, cost: number): number {
    if (unit === "calls") return calls;
    return unit === "cost" && this.#gate.mostCost !== undefined ? cost : 0;
  }
}
