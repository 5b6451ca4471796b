import { observe } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";
import type { AsyncContext } from "../scheduler/options.js";

/** @internal */
export type Loader = (batch: unknown[], context: AsyncContext) => unknown;

/** @internal */
export interface Batch {
  readonly elements: readonly unknown[];
  /** Says which one it is, in an error. */
  readonly name: string;
}

/** A loader may empty its array or overwrite it with answers, and still answer in order. One that sorts it does not. */
function isReordered(asked: readonly unknown[], now: readonly unknown[]): boolean {
  if (now.length !== asked.length || now.every((element, i) => Object.is(element, asked[i]))) return false;
  const unmatched = new Map<unknown, number>();
  const count = (element: unknown, by: number): unknown => unmatched.set(element, (unmatched.get(element) ?? 0) + by);
  for (const element of asked) count(element, 1);
  for (const element of now) count(element, -1);
  return [...unmatched.values()].every((left) => left === 0);
}

async function answersFrom(pending: unknown, { elements, name }: Batch, given: unknown[]): Promise<unknown[]> {
  const loaded = await pending;
  const whose = `from loadMany for ${name}`;
  if (!Array.isArray(loaded)) throw new MismatchError(`an array ${whose}`, loaded);
  loaded.forEach(observe);
  const count = elements.length;
  if (loaded.length !== count)
    throw new MismatchError(`${count} ${count === 1 ? "answer" : "answers"} ${whose}`, loaded.length);
  if (isReordered(elements, given)) {
    const fix = "it reordered its batch, so its answers cannot be placed; sort a copy, and answer in the order given";
    throw new MismatchError(`answers in the order asked ${whose}`, loaded, [], fix);
  }
  return loaded.some(isThenable) ? await Promise.all(loaded) : loaded;
}

/** @internal Loads one batch, and gives its answers in order. It throws at once if the loader does. */
export function loadBatch(loadMany: Loader, batch: Batch, context: AsyncContext): Promise<unknown[]> {
  const given = batch.elements.slice();
  return answersFrom(loadMany(given, context), batch, given);
}
