/**
 * What {@link lookUp} gives: a field that finds its `Key` at `From`, and gets a `Value` for it. `From` is a property, a
 * function, or `undefined` for the field itself. `Drops` is true under `missing: "drop"`.
 */
export interface LookUp<From, Key, Value, Drops = false> {
  /** For the compiler only: it is absent at run time. */
  readonly "~lookUp": {
    readonly from: From;
    readonly takes: (key: Key) => void;
    readonly value: Value;
    readonly drops: Drops;
  };
}

/** Any lookUp. */
export type SomeLookUp = LookUp<unknown, never, unknown, unknown>;

/** An entry of a description that is left out. */
export type Skipped = false | undefined;
