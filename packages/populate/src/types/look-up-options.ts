import type { Found, Listed, RowIn, WithStandIn } from "./answers.js";
import type { Describing, Reads } from "./description.js";
import type { LookUp } from "./look-up-type.js";
import type { Columns, Held, KeyIn, NameIn } from "./parts.js";
import type { NameOf, Populated } from "./populated.js";

type Column<Row> = keyof Row | (unknown extends Row ? NameIn<Row> : never);

type By<Row> = Column<Row> | readonly Column<Row>[] | ((row: Row) => unknown);

/** The options that say how the rows of answer `A` are matched to keys `K`. */
export type MatchingOptions<K, A, InOrder, Many> = {
  /**
   * The property of a row that holds its key, a list of properties for a key of several columns, or a function that
   * gives the key. The rows may be in any order. A row that has an array of keys there belongs to each of them.
   */
  readonly by?: By<Listed<A>> | undefined;
  /** Says that the array has a row for each key, in order. Null or undefined is no row, and an Error is a failure. */
  readonly inOrder?: InOrder | undefined;
  /** Gives an array of all the rows for a key, which is empty if there is none. */
  readonly many?: Many | undefined;
  /** The most keys in one call of the loader. By default there is no limit. */
  readonly size?: number | undefined;
  /** The most that the keys of one call may weigh, by `weightOf`. A key that is heavier goes alone. */
  readonly maxWeight?: number | undefined;
  /** A key's weight, such as its length in a URL. It needs `maxWeight`. */
  readonly weightOf?: ((key: NoInfer<K>) => number) | undefined;
  /** Gives what keys are compared by, such as `String` where rows have them as text. It applies to their keys too. */
  readonly dedupe?: ((key: NoInfer<K>) => unknown) | undefined;
};

type Options<K, A, InOrder, Many, StandIn, Drop, D> = MatchingOptions<K, A, InOrder, Many> & {
  /** For a key with no row: a function that gives a stand-in, or `"drop"`, which leaves it out of an array of keys. */
  readonly missing?: ((key: NoInfer<K>) => StandIn) | (Drop & string) | undefined;
  /** What to add to the loaded rows. A stand-in is left as it is. */
  readonly populate?: Describing<RowIn<A>, D> | undefined;
};

/** An array needs one way to match rows to keys, and a Map with keys of another type needs `dedupe`. */
type Matching<K, A> = [A] extends [ReadonlyMap<unknown, unknown>]
  ? [A] extends [{ has(key: K): boolean }]
    ? unknown
    : { readonly dedupe: object }
  :
      | { readonly by: NonNullable<unknown>; readonly inOrder?: false | undefined }
      | { readonly inOrder: true; readonly by?: undefined };

type Grouping<A, InOrder, Many> = [Many] extends [true]
  ? { readonly missing?: Refusal<"many gives [] for a key with no rows, so it takes no missing"> } & Groups<A, InOrder>
  : unknown;

type Groups<A, InOrder> =
  unknown extends Listed<A>
    ? unknown
    : [Found<A, InOrder, true>] extends [never]
      ? { readonly many: Refusal<"with a Map or inOrder, many needs an array of rows for each key"> }
      : unknown;

/** What the options must be to fit answer `A`. */
export type Fitted<K, A, InOrder, Many> = Noting<Many, { readonly many: Many }> &
  Matching<K, A> &
  Grouping<A, InOrder, Many>;

/** No argument has this type, and the compiler's message shows the reason. */
type Refusal<Reason> = {
  readonly "~refused": Reason;
};

/** The second branch is never taken. It lets an option be inferred with the `undefined` that may stand in its place. */
type Noting<T, Option> = [T] extends [unknown] ? unknown : Option;

/** The options of a {@link lookUp} whose loader takes keys `K` and gives `R`. The rest are inferred from the options. */
export type LookUpOptions<K, R, InOrder, Many, StandIn, Drop, D, Inner> = Noting<D, { readonly populate: Inner }> &
  Options<K, Awaited<R>, InOrder, Many, StandIn, Drop, D> &
  Fitted<K, Awaited<R>, InOrder, Many>;

/** What a loader must be if its {@link lookUp} has no options: one that gives a Map from its keys. */
export type MapLoader<K, R> = [Awaited<R>] extends [{ has(key: K): boolean }]
  ? unknown
  : [Awaited<R>] extends [ReadonlyMap<unknown, unknown>]
    ? Refusal<"the Map must have the loader's keys, unless there is dedupe">
    : Refusal<"a loader that answers with an array needs by or inOrder">;

/** The `from` of a {@link lookUp} on objects `O`. */
export type LookUpFrom<O> = PropertyKey | readonly PropertyKey[] | ((object: O) => unknown);

/** The keys that `From` finds in objects `O`. A loader with no annotation gets them. */
export type LookUpKey<O, From> = From extends readonly unknown[]
  ? Columns<O, From>
  : unknown extends Held<O, never, From>
    ? unknown
    : KeyIn<Held<O, never, From>>;

type WithInner<Value, D> = [NameOf<D>] extends [never] ? Value : Populated<Value, D>;

/** The {@link LookUp} for the arguments of a call. The second branch is never taken, and only lets `O` be inferred. */
export type LookUpFor<
  O,
  From,
  K,
  R,
  InOrder = false,
  Many = false,
  StandIn = never,
  Drop = never,
  D = unknown,
  Inner = never,
> = [R] extends [unknown]
  ? LookUp<
      From,
      K,
      WithStandIn<WithInner<Found<Awaited<R>, InOrder, Many>, D | Extract<Inner, undefined>>, StandIn, Drop>,
      "drop" extends Drop ? true : false
    >
  : Reads<O>;
