import { Count } from "./count.js";
import type { Key } from "./keys.js";
import type { Rule, Ticket } from "./ticket.js";
import { NOW } from "./time.js";

/** The work that a callback waits for and that goes on only if a slot is given back, also through other limiters. */
function* blocking(holder: Ticket): Generator<Ticket> {
  const pending = [holder];
  for (const parent of pending) {
    for (const child of parent.nested ?? []) {
      if (!child.call.waited) continue;
      if (child.gate === holder.gate && (child.seat || child.heldBy instanceof Count)) yield child;
      else pending.push(child);
    }
  }
}

/**
 * @internal Lending cannot help two callbacks that each wait for nested work with the other's key. This rule refuses
 * nothing. It knows who has the slots, to tell when all of them only wait.
 */
export class Standstill implements Rule {
  readonly #holders = new Set<Ticket>();

  notBefore(): number {
    return NOW;
  }

  take(ticket: Ticket): void {
    this.#holders.add(ticket);
  }

  giveBack(ticket: Ticket): void {
    this.#holders.delete(ticket);
  }

  /** If nothing is at work, a nested ticket that only its key's count holds back. That key's slots are all idle. */
  wayOut(): Ticket | undefined {
    let found: Ticket | undefined;
    for (const holder of this.#holders) {
      if (!holder.nested || blocking(holder).next().done) return undefined;
    }
    for (const holder of this.#holders) {
      for (const ticket of blocking(holder)) {
        const isHeldByKey = ticket.state === "waiting" && ticket.heldBy === (ticket.section as Key).count;
        if (isHeldByKey && ticket.order < (found?.order ?? Infinity)) found = ticket;
      }
    }
    return found;
  }
}
