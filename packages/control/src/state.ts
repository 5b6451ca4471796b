import type { Effect, Monad } from "@wend/core";
import { checkCallback } from "@wend/core/internal";
import { type Program, type ProgramValue, runProgram, type Update, updating } from "./program.js";
import { programMonad } from "./program-monad.js";

/**
 * Work that reads and changes a state `S`, and gives an `A`. Nothing happens until it is run, and any length of it is
 * stack-safe. `R` is the results of another monad that it has lifted, if any.
 */
export interface State<S, A, R = never> extends Program<"State", A> {
  /** Never set. It is a method so that a State that ignores the state combines with one of any type. */
  "~state"?(state: S): void;
  /** Never set: it exists for inference. */
  readonly "~lifted"?: [R];
}

/** The state that all of the States `P` need. */
export type StateOf<P> = (P extends State<infer S, unknown, unknown> ? (state: S) => void : never) extends (
  state: infer S,
) => void
  ? S
  : never;

/** The results that the States `P` have lifted. */
export type LiftedOf<P> = P extends State<never, unknown, infer R> ? R : never;

/** The types of {@link withState}. */
export interface StateEffect extends Effect {
  Accepts: Program<"State", this["Item"]>;
  Context: undefined;
  Value: ProgramValue<this["Source"]>;
  Wrapped: State<StateOf<this["Source"]>, this["Item"], LiftedOf<this["Source"]>>;
}

/**
 * The effect of threading a state through the callbacks, in order.
 *
 * @example
 * const label = (name: string) => makeState((id: number) => [id + 1, name + id]);
 * runState(traverse(arrays, withState, ["a", "b"], label), 1);
 * // => [3, ["a1", "b2"]]
 */
export const withState: Monad<StateEffect> = /* @__PURE__ */ programMonad("State");

function applyUpdate(state: unknown, update: (state: unknown) => Update): Update {
  return update(state);
}

/** Makes a State from a function that gives `[next state, value]`. */
export function makeState<S, A>(update: (state: S) => readonly [state: NoInfer<S>, value: A]): State<S, A> {
  return updating("State", applyUpdate, checkCallback(update, "pass a function of the state"));
}

/** A State whose value is the state, or a part of it. */
export function peekState<S>(): State<S, S>;
export function peekState<S, A>(select: (state: S) => A): State<S, A>;
export function peekState(select?: (state: unknown) => unknown): State<unknown, unknown> {
  return makeState((state) => [state, select ? select(state) : state]);
}

/** A State that changes the state. */
export function modifyState<S>(change: (state: S) => NoInfer<S>): State<S, void> {
  return makeState((state: S) => [change(state), undefined]);
}

/** Runs a State from an initial state, and gives `[final state, value]`. */
export function runState<S, A>(program: State<S, A>, initial: NoInfer<S>): [state: S, value: A] {
  return runProgram("State", program, initial) as [S, A];
}
