import type { IteratorSupply } from "@wend/core/internal";
import type { CallOptions } from "@wend/quota/internal";
import { nextTurn } from "../scheduler/next-turn.js";

/**
 * @internal Closes a source. With `drain` that is awaited. Without it, a source gets one turn of the event loop, so a
 * plain `finally` has run when the failure is reported, and a slow one does not hold the report up.
 */
export async function closeSource(supply: IteratorSupply, { drain }: CallOptions): Promise<void> {
  const closing = supply.close();
  await (drain ? closing : nextTurn(true, closing));
}
