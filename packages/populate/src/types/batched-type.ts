import type { AsyncOptions, Measures } from "@wend/async";
import type { Found, WithStandIn } from "./answers.js";
import type { Fitted, MatchingOptions } from "./look-up-options.js";

/** A key of several columns may have a null in any of them, which makes it no key. */
type Loose<K> = K extends readonly unknown[] ? { readonly [I in keyof K]: K[I] | null | undefined } : K;

type NullFor<Given, K> = Given extends Readonly<K> ? never : null;

/** What `batched` gives: a function from one key `K` to its `Value`. */
export interface Batched<K, Value> {
  /** Loads one key. Null or undefined gives null, and is not asked for. The last argument may be a context. */
  <const Given extends Loose<K> | null | undefined = Loose<K> & K>(
    key: Given,
    ...others: unknown[]
  ): Promise<Value | NullFor<Given, K>>;
  /** Under `cache`, drops what is kept for a key, or with no argument all that is kept. */
  forget(...key: [] | [key: Loose<K> | null | undefined]): void;
}

/** The options of {@link batched} for a loader that takes keys `K` and gives `R`. The rest are inferred from the options. */
export type BatchedOptions<K, R, InOrder, Many, StandIn> = MatchingOptions<K, Awaited<R>, InOrder, Many> &
  Pick<AsyncOptions, "limiter"> &
  Measures<NoInfer<K>[], number> & {
    /** Gives a stand-in for a key with no row. Without it, that key's callers fail. */
    readonly missing?: ((key: NoInfer<K>) => StandIn) | undefined;
    /** Gathers keys for this many milliseconds from the first, or until they reach `size` or `maxWeight`. */
    readonly maxWait?: number | undefined;
    /** Keeps each row until `forget`. A failure is never kept. */
    readonly cache?: boolean | undefined;
  } & Fitted<K, Awaited<R>, InOrder, Many>;

/** The {@link Batched} for the arguments of a call. */
export type BatchedFor<K, R, InOrder = false, Many = false, StandIn = never> = Batched<
  K,
  WithStandIn<Found<Awaited<R>, InOrder, Many>, StandIn>
>;
