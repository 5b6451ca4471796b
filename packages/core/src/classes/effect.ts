/**
 * The types of an effect, as a function at the type level. Wend fills in `Source` and `Item`; an effect extends this
 * interface and computes the other members from them.
 *
 * @example
 * interface ThunkEffect extends Effect {
 *   Accepts: () => this["Item"];
 *   Value: this["Source"] extends () => infer A ? A : never;
 *   Wrapped: () => this["Item"];
 * }
 */
export interface Effect {
  /** Filled in: the type that the callback returns. */
  Source: unknown;
  /** Filled in: the type of the value to wrap. */
  Item: unknown;
  /** Everything that a callback may return to give an `Item`. */
  Accepts: unknown;
  /** The callback's third argument. */
  Context: unknown;
  /** The value inside `Source`. */
  Value: unknown;
  /** An `Item` inside this effect, with whatever else `Source` carries, such as its errors. */
  Wrapped: unknown;
}

/** The value inside `R`, a result of effect `F`. */
export type ValueOf<F extends Effect, R> = (F & { Source: R })["Value"];

/** A `B` inside effect `F`, made from callbacks that returned `R`. */
export type Wrapped<F extends Effect, R, B> = (F & { Source: R; Item: B })["Wrapped"];

/** What a callback may return to effect `F`, when the value inside must be a `B`. */
export type Yielding<F extends Effect, B> = unknown extends B ? F["Accepts"] : (F & { Item: B })["Accepts"];

/** Rules out an effect that does not take results of type `R`. */
export interface Taking<R> {
  /** Never set: it exists for type checking. */
  readonly "~takes"?: (result: NoInfer<R>) => void;
}
