import type { AsyncContext } from "@wend/async";

type Answer = readonly unknown[] | ReadonlyMap<unknown, unknown>;

/** What a loader may give. */
export type LookUpAnswer = Answer | PromiseLike<Answer>;

/** A loader of a {@link lookUp}: it gets distinct keys `K`, and gives `R`. */
export type LookUpLoader<K, R> = (keys: K[], context: AsyncContext) => R;

/** A row may have a name and a message too, so an Error is told by its stack. */
type NotError<Row> = Row extends Error ? ("stack" extends keyof Row ? never : Row) : Row;

/** The rows that `by` reads. */
export type Listed<A> = A extends readonly (infer Row)[]
  ? Present<Awaited<Row>>
  : A extends ReadonlyMap<unknown, infer Row>
    ? Awaited<Row>
    : never;

type Present<Row> = Row extends null | undefined ? never : Row;

/** The rows of answer `A` that can come through. */
export type RowIn<A> = A extends readonly unknown[] ? NotError<Listed<A>> : Listed<A>;

type Copied<Rows> = Rows extends readonly (infer Row)[] ? Row[] : never;

/** What answer `A` has for one key. */
export type Found<A, InOrder, Many> = A extends readonly unknown[]
  ? InOrder extends true
    ? Many extends true
      ? Copied<RowIn<A>>
      : RowIn<A>
    : Many extends true
      ? Listed<A>[]
      : Listed<A>
  : Many extends true
    ? Copied<Listed<A>>
    : Listed<A>;

/** Unlike `NoInfer`, it leaves no trace in the type. */
type NoInference<A> = A extends infer Same ? Same : never;

/** What a key gives. Under `missing`, `undefined` in a Map is no row. */
export type WithStandIn<Value, StandIn, Drop = never> = [StandIn | ("drop" extends Drop ? true : never)] extends [never]
  ? Value
  : Defined<Value> | NoInference<StandIn>;

type Defined<Value> = Value extends undefined ? never : Value;
