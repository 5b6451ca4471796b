import { observe, observeAll } from "@wend/core/internal";
import { MismatchError, type Path } from "@wend/kernel";
import { describeValue, isMapLike, isThenable } from "@wend/kernel/internal";
import type { AsyncContext } from "@wend/quota";
import { allOf } from "../scheduler/all-of.js";
import { type Dedupe, identityOf } from "./dedupe.js";
import { describeLookAlike, lookAlike } from "./look-alike.js";

/** @internal */
export type Loader = (batch: unknown[], context: AsyncContext) => unknown;

/** @internal */
export interface Batch {
  readonly elements: readonly unknown[];
  readonly dedupe: Dedupe<unknown>;
  /** Gives a stand-in for an element that has no answer. */
  readonly missing: ((element: unknown) => unknown) | undefined;
  /** Says which one it is, in an error. */
  readonly name: string;
  /** The path in the source of the batch's element at a position. */
  readonly path: (position: number) => Path;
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

/** @internal Throws unless `answers` can be those of `asked`, in order. `given` is the copy that the loader had. */
export function checkInOrder(
  answers: readonly unknown[],
  asked: readonly unknown[],
  given: readonly unknown[],
  whose: string,
  fix: string,
): void {
  const count = asked.length;
  if (answers.length !== count)
    throw new MismatchError(`${count} ${count === 1 ? "answer" : "answers"} ${whose}`, answers.length, [], fix);
  if (isReordered(asked, given))
    throw new MismatchError(`answers in the order asked ${whose}`, answers, [], `it reordered its batch, so ${fix}`);
}

function listedAnswers(loaded: unknown, { elements, name }: Batch, given: unknown[]): unknown[] {
  const whose = `from loadMany for ${name}`;
  if (!Array.isArray(loaded)) throw new MismatchError(`an array ${whose}`, loaded, [], "return an array or a Map");
  observeAll(loaded);
  checkInOrder(loaded, elements, given, whose, "answer with a Map from element to value");
  return loaded;
}

/** Says why a Map has no answer under `key`, which is an element or what `dedupe` gave for it. */
function whyAbsent(loaded: ReadonlyMap<unknown, unknown>, key: unknown, dedupe: Dedupe<unknown>): string {
  const twin = Object(key) === key ? undefined : lookAlike(key, loaded.keys());
  if (twin !== undefined && typeof twin !== typeof key)
    return `its Map has ${describeLookAlike(twin, key)}. Convert one of them`;
  const orKey = typeof dedupe === "function" ? `, or else what dedupe gives for it, here ${describeValue(key)}` : "";
  return `its Map needs each element of the batch as a key${orKey}`;
}

/** Each stand-in is observed at once, since the next call of `missing` may throw. */
function standIn(missing: (element: unknown) => unknown, element: unknown): unknown {
  const value = missing(element);
  observe(value);
  return value;
}

function keyedAnswers(loaded: ReadonlyMap<unknown, unknown>, { elements, dedupe, missing, path }: Batch): unknown[] {
  for (const answer of loaded.values()) observe(answer);
  return elements.map((element, i) => {
    if (loaded.has(element)) return loaded.get(element);
    const key = identityOf(dedupe, element);
    if (loaded.has(key)) return loaded.get(key);
    if (missing) return standIn(missing, element);
    const expected = `an answer from loadMany for ${describeValue(element)}`;
    throw new MismatchError(expected, undefined, path(i), whyAbsent(loaded, key, dedupe));
  });
}

async function answersFrom(pending: unknown, batch: Batch, given: unknown[]): Promise<unknown[]> {
  const loaded = await pending;
  const answers = isMapLike(loaded) ? keyedAnswers(loaded, batch) : listedAnswers(loaded, batch, given);
  const arrived = answers.some(isThenable) ? await allOf(answers) : answers;
  const { missing, elements } = batch;
  if (!missing || isMapLike(loaded)) return arrived;
  // An array cannot leave an answer out, so it holds null or undefined there.
  return await allOf(Array.from(arrived, (answer, i) => answer ?? standIn(missing, elements[i])));
}

/** @internal Loads one batch, and gives its answers in order. It throws at once if the loader does. */
export function loadBatch(loadMany: Loader, batch: Batch, context: AsyncContext): Promise<unknown[]> {
  const given = batch.elements.slice();
  return answersFrom(loadMany(given, context), batch, given);
}
