import type { IteratorSupply } from "@wend/core/internal";
import type { AsyncOptions } from "../scheduler/options.js";

/**
 * @internal Closes a source. With `drain` that is awaited. Without it, a source gets one turn of the event loop, so a
 * plain `finally` has run when the failure is reported, and a slow one does not hold the report up.
 */
export async function closeSource(supply: IteratorSupply, { drain }: AsyncOptions): Promise<void> {
  const closing = supply.close();
  if (drain) return closing;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const turn = new Promise((resolve) => {
    timer = setTimeout(resolve);
  });
  await Promise.race([closing, turn]);
  clearTimeout(timer);
}
