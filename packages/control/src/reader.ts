import type { Effect, Monad } from "@wend/core";
import { instruction, type Program, type ProgramValue, runProgram, type Update, updating } from "./program.js";
import { programMonad } from "./program-monad.js";

/** Work that needs a context `C`, and gives an `A`. Nothing happens until it is run, and any length of it is stack-safe. */
export interface Reader<C, A> extends Program<"Reader", A> {
  /** Never set: it exists for inference. */
  readonly "~context"?: (context: C) => void;
}

/** The context that all of the Readers `P` need. */
export type ContextOf<P> = (P extends Reader<infer C, unknown> ? (context: C) => void : never) extends (
  context: infer C,
) => void
  ? C
  : never;

/** The types of {@link withReader}. */
export interface ReaderEffect extends Effect {
  Accepts: Reader<never, this["Item"]>;
  Context: undefined;
  Value: ProgramValue<this["Source"]>;
  Wrapped: Reader<ContextOf<this["Source"]>, this["Item"]>;
}

/**
 * The effect of handing one context to every callback. The context's type is whatever they need between them.
 *
 * @example
 * const link = (path: string) =>
 *   ask((site: { host: string }) => site.host + path);
 * runReader(traverse(arrays, withReader, ["/a", "/b"], link), {
 *   host: "example.com",
 * });
 * // => ["example.com/a", "example.com/b"]
 */
export const withReader: Monad<ReaderEffect> = /* @__PURE__ */ programMonad("Reader");

function applySelect(context: unknown, select: ((context: unknown) => unknown) | undefined): Update {
  return [context, select ? select(context) : context];
}

/** A Reader whose value is the context, or is computed from it. */
export function ask<C>(): Reader<C, C>;
export function ask<C, A>(select: (context: C) => A): Reader<C, A>;
export function ask(select?: (context: unknown) => unknown): Reader<unknown, unknown> {
  return updating("Reader", applySelect, select);
}

/**
 * Runs a Reader in a changed context. What follows it sees the original one.
 *
 * @example
 * runReader(local(ask<number>(), (text: string) => text.length), "wend"); // => 4
 */
export function local<C, Inner, A>(reader: Reader<Inner, A>, change: (context: C) => NoInfer<Inner>): Reader<C, A> {
  const enter: Reader<C, unknown> = instruction({
    program: "Reader",
    update: (context) => [change(context as C), context],
  });
  const leave = (context: unknown, value: unknown): Reader<C, A> =>
    instruction({ program: "Reader", update: () => [context, value] });
  return withReader.flatMap(enter, (context) => withReader.flatMap(reader, (value) => leave(context, value))) as Reader<
    C,
    A
  >;
}

/** Runs a Reader with a context. */
export function runReader<C, A>(reader: Reader<C, A>, context: NoInfer<C>): A {
  return runProgram("Reader", reader, context)[1] as A;
}
