import type { Found, Listed, RowIn } from "./answers.js";
import type { Describing, Reads } from "./description.js";
import type { LookUp } from "./look-up-type.js";
import type { Held, KeyIn, NameIn } from "./parts.js";
import type { Populated } from "./populated.js";

type By<Row> = keyof Row | (unknown extends Row ? NameIn<Row> : never) | ((row: Row) => unknown);

type Options<K, A, InOrder, Many, StandIn, Drop, D> = {
  /** The property of a row that holds its key, or a function that gives it. The rows may be in any order. */
  readonly by?: NoInfer<By<Listed<A>>> | undefined;
  /** Says that the array has a row for each key, in order. Null or undefined is no row, and an Error fails the work. */
  readonly inOrder?: InOrder | undefined;
  /** Gives an array of all the rows for a key, which is empty if there is none. */
  readonly many?: Many | undefined;
  /** For a key with no row: a function that gives a stand-in, or `"drop"`, which leaves it out of an array of keys. */
  readonly missing?: ((key: NoInfer<K>) => StandIn) | (Drop & string) | undefined;
  /** What to add to the loaded rows. A stand-in is left as it is. */
  readonly populate?: Describing<RowIn<A>, D> | undefined;
  /** The most keys in one call of the loader. By default there is no limit. */
  readonly size?: number | undefined;
  /** Gives what keys are compared by, such as `String` for ObjectIds. It applies to the keys of the rows too. */
  readonly dedupe?: ((key: NoInfer<K>) => unknown) | undefined;
};

/** An array needs one way to match rows to keys, and a Map with keys of another type needs `dedupe`. */
type Matching<K, A> = [A] extends [ReadonlyMap<unknown, unknown>]
  ? [A] extends [{ has(key: K): boolean }]
    ? unknown
    : { readonly dedupe: object }
  :
      | { readonly by: PropertyKey | object; readonly inOrder?: false | undefined }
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

/** No argument has this type, and the compiler's message shows the reason. */
type Refusal<Reason> = {
  readonly "~refused": Reason;
};

/** The options of a {@link lookUp} whose loader takes keys `K` and gives `R`. The rest are inferred from the options. */
export type LookUpOptions<K, R, InOrder, Many, StandIn, Drop, D> = Options<
  K,
  Awaited<R>,
  InOrder,
  Many,
  StandIn,
  Drop,
  D
> &
  Matching<K, Awaited<R>> &
  Grouping<Awaited<R>, InOrder, Many>;

/** What a loader must be if its {@link lookUp} has no options: one that gives a Map from its keys. */
export type MapLoader<K, R> = [Awaited<R>] extends [{ has(key: K): boolean }]
  ? unknown
  : [Awaited<R>] extends [ReadonlyMap<unknown, unknown>]
    ? Refusal<"the Map must have the loader's keys, unless there is dedupe">
    : Refusal<"a loader that answers with an array needs by or inOrder">;

/** The `from` of a {@link lookUp} on objects `O`. */
export type LookUpFrom<O> = PropertyKey | ((object: O) => unknown);

/** The keys that `From` finds in objects `O`. A loader with no annotation gets them. */
export type LookUpKey<O, From> = unknown extends Held<O, never, From> ? unknown : KeyIn<Held<O, never, From>>;

type WithInner<Value, D> = [keyof D] extends [never] ? Value : Populated<Value, D>;

/** The {@link LookUp} for the arguments of a call. The second branch is never taken, and only lets `O` be inferred. */
export type LookUpFor<O, From, K, R, InOrder = false, Many = false, StandIn = never, Drop = never, D = unknown> = [
  R,
] extends [unknown]
  ? LookUp<
      From,
      K,
      WithInner<Found<Awaited<R>, InOrder, Many>, D> | NoInference<StandIn>,
      "drop" extends Drop ? true : false
    >
  : Reads<O>;

/** Unlike `NoInfer`, it leaves no trace in the type. */
type NoInference<A> = A extends infer Same ? Same : never;
