import type { Monoid, Step } from "@wend/kernel";
import type { Contents } from "./contents.js";
import type { Effect, Taking, ValueOf, Wrapped, Yielding } from "./effect.js";
import type { ElementOf, KeyOf, Shape } from "./shape.js";
import type { Supply } from "./supply.js";

/** A traversal's callback, as an effect sees it. */
export type Callback = (element: unknown, key: unknown, context?: unknown) => unknown;

/** A traversal's callback: it gets each element of container `S` with its key and the effect's context. */
export type EffectVisitor<T extends Shape, F extends Effect, S, R> = (
  element: ElementOf<T, S>,
  key: KeyOf<T, S>,
  context: F["Context"],
) => R;

/** What an effect's callbacks must return, so that a mistake can be named. */
export interface Expectation {
  /** Completes "Expected ...", as "a Result" does. */
  readonly name: string;
  readonly test: (result: unknown) => boolean;
  /** The fix to suggest when a callback returns a promise instead. */
  readonly ifAsync?: string | undefined;
}

/** The one member that an effect needs, and the optional ones that tell Wend more about it. */
export interface EffectDefinition<F extends Effect = Effect> {
  /** Runs `f` over the contents in order, and rebuilds the container inside the effect. */
  collect(contents: Contents, f: Callback): unknown;
  /** Tells whether a result decides the outcome, so that no later callback need run. */
  halts?(result: F["Accepts"]): boolean;
  readonly expects?: Expectation;
  /** For async effects: turns an exception from `run` into a failure, and calls `cleanUp` when the work has ended. */
  guard?(run: () => unknown, cleanUp?: () => unknown): unknown;
  /** For async effects: runs all the work that `supply` has, and keeps no values. */
  consume?(supply: Supply): unknown;
  /** For async effects that run once: `consume` that hands each value to the supply, and gives what `finish` makes. */
  gather?(supply: Supply, finish: () => unknown): unknown;
}

/** An effect that can combine results, but cannot make one from nothing. It runs over non-empty containers. */
export interface Apply<F extends Effect = Effect> extends EffectDefinition<F>, Taking<F["Accepts"]> {
  /** Never set: it exists for inference. */
  readonly "~types"?: { readonly effect: F };
  /** Changes the value inside a result. */
  map<R extends F["Accepts"], B>(result: R, f: (value: ValueOf<F, R>) => B): Wrapped<F, R, B>;
  /** Combines the values inside two results, with the first one's effect first. */
  map2<R extends F["Accepts"], Q extends F["Accepts"], B>(
    first: R,
    second: Q,
    f: (first: ValueOf<F, R>, second: ValueOf<F, Q>) => B,
  ): Wrapped<F, R | Q, B>;
}

/** An effect: a way to run a callback over many elements, and to combine what it returns. */
export interface Applicative<F extends Effect = Effect> extends Apply<F> {
  /** Wraps a value, with no effect. */
  of<A>(value: A): Wrapped<F, never, A>;
}

/** An effect whose next step can depend on the last one's value. */
export interface Monad<F extends Effect = Effect> extends Applicative<F> {
  /** Goes on with the value inside a result. */
  flatMap<R extends F["Accepts"], Q extends F["Accepts"]>(
    result: R,
    f: (value: ValueOf<F, R>) => Q,
  ): Wrapped<F, R | Q, ValueOf<F, Q>>;
  /** Repeats `step` until it gives `stop`, in constant stack. */
  loop<A, R extends Yielding<F, Step<A, unknown>>>(
    initial: A,
    step: (state: A) => R,
  ): Wrapped<F, R, StoppedWith<ValueOf<F, R>>>;
}

/** The value that a Step ends with. */
export type StoppedWith<S> = S extends { readonly done: true; readonly value: infer B } ? B : never;

/** An effect that can choose among results. */
export interface Alternative<F extends Effect = Effect> extends Applicative<F> {
  /** Chooses between two results. Its empty value is the result with no value. */
  readonly choice: Monoid<F["Accepts"]>;
  /** Tells whether a result wins every choice against a later one. */
  wins?(result: F["Accepts"]): boolean;
}
