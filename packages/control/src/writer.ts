import type { Effect, Monad } from "@wend/core";
import type { Monoid } from "@wend/kernel";
import { combineAll } from "@wend/kernel/internal";
import { type Program, type ProgramValue, runProgram, type Update, updating } from "./program.js";
import { programMonad } from "./program-monad.js";

/** Work that adds to a log of type `W`, and gives an `A`. Nothing happens until it is run, and any length of it is stack-safe. */
export interface Writer<W, A> extends Program<"Writer", A> {
  /** Never set: it exists for inference. */
  readonly "~log"?: [W];
}

/** What the Writers `P` log. */
export type LogOf<P> = P extends Writer<infer W, unknown> ? W : never;

/** The types of {@link withWriter}. */
export interface WriterEffect extends Effect {
  Accepts: Writer<unknown, this["Item"]>;
  Context: undefined;
  Value: ProgramValue<this["Source"]>;
  Wrapped: Writer<LogOf<this["Source"]>, this["Item"]>;
}

/**
 * The effect of keeping a log beside the values.
 *
 * @example
 * const double = (n: number) =>
 *   withWriter.map(tell([`doubled ${n}`]), () => n * 2);
 * runWriter(arrayMonoid<string>(), traverse(arrays, withWriter, [1, 2], double));
 * // => [["doubled 1", "doubled 2"], [2, 4]]
 */
export const withWriter: Monad<WriterEffect> = /* @__PURE__ */ programMonad("Writer");

/** Each run has a list of its own, and never branches. */
function append(entries: unknown, entry: unknown): Update {
  (entries as unknown[]).push(entry);
  return [entries, undefined];
}

/** A Writer that adds to the log. */
export function tell<W>(entry: W): Writer<W, void> {
  return updating("Writer", append, entry);
}

/** Runs a Writer, and gives `[log, value]`. The entries are combined once, at the end, however they were nested. */
export function runWriter<W, A>(monoid: Monoid<W>, writer: Writer<NoInfer<W>, A>): [log: W, value: A] {
  const [entries, value] = runProgram("Writer", writer, []);
  return [combineAll(monoid, entries as W[]), value as A];
}
