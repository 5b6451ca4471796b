/** A way to combine two values into one, where grouping does not matter. */
export interface Semigroup<A> {
  /** Must be associative, and must leave its arguments unchanged. */
  readonly combine: (a: A, b: A) => A;
  /** Combines one or more values at once, where that beats combining them in pairs. */
  readonly combineMany?: (values: readonly A[]) => A;
  /** Set when `combine` does not slow down as its result grows. Folds then keep a running total, in flat memory. */
  readonly constantTime?: boolean;
}

/** A Semigroup with a value that changes nothing when combined. */
export interface Monoid<A> extends Semigroup<A> {
  readonly empty: A;
}

/**
 * Combines one or more values in order. Unless the semigroup says how, it combines them in a balanced tree, so that
 * a `combine` that copies its arguments costs n log n and not n squared.
 *
 * @example
 * combineMany(sumMonoid, [1, 2, 3]); // => 6
 */
export function combineMany<A>(semigroup: Semigroup<A>, values: readonly [A, ...A[]]): A {
  if (semigroup.combineMany) return semigroup.combineMany(values);
  if (semigroup.constantTime) return values.reduce((a, b) => semigroup.combine(a, b));
  const combineRange = (from: number, to: number): A => {
    if (to - from < 2) return values[from] as A;
    const middle = (from + to + 1) >>> 1;
    return semigroup.combine(combineRange(from, middle), combineRange(middle, to));
  };
  return combineRange(0, values.length);
}

/**
 * Combines any number of values in order, as {@link combineMany} does. No values give the empty value.
 *
 * @example
 * combineAll(stringMonoid, []); // => ""
 */
export function combineAll<A>(monoid: Monoid<A>, values: readonly A[]): A {
  return values.length ? combineMany(monoid, values as readonly [A, ...A[]]) : monoid.empty;
}
