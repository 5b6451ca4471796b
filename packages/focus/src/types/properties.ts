/** The names that a type may have for property `K`: a tuple's positions are text. */
export type Names<K> = K extends number ? K | `${K}` : K;

/** The type under `K` in each member of `S` that has it. */
export type At<S, K> = S extends unknown
  ? K extends keyof S
    ? S[K]
    : Names<K> & keyof S extends never
      ? never
      : S[Names<K> & keyof S]
  : never;

/** The keys that every `S` has. An index signature gives none. */
export type RequiredKey<S> = keyof { [K in keyof S as Record<never, never> extends Pick<S, K> ? never : K]: never };

/** The required properties of `B` that an `S` lacks, or has with a type that shares no value with theirs. */
type Clash<S, B, K = RequiredKey<B>> = K extends keyof B ? ([At<S, K> & B[K]] extends [never] ? K : never) : never;

/**
 * Whether object `S` shows what it takes to be a `B` too, though neither type extends the other. It looks one level
 * down, since the types of a syntax tree have no bottom.
 */
export type Overlaps<S, B> = [S & B] extends [never] ? false : [Clash<S, B>] extends [never] ? true : false;
