// Generated from the operations' own signatures. To refresh it, run this from the root:
// npx vitest run --config packages/tooling/vitest.config.ts --typecheck.enabled=false bound-files --update

import type {
  Alternative,
  Applicative,
  Apply,
  BiShape,
  Copied,
  Effect,
  EffectVisitor,
  ElementOf,
  ErrorOf,
  Filtered,
  Fitting,
  Flattened,
  KeyOf,
  Lazy,
  LeftOf,
  Monad,
  PresentValue,
  Rebuilt,
  RebuiltBoth,
  Reducer,
  Sequenced,
  Shape,
  StartingFrom,
  StoppedWith,
  Taking,
  TupleHint,
  ValueOf,
  Visitor,
  Wrapped,
  Yielding,
} from "@wend/core";
import type {
  Comparable,
  Equality,
  Invalid,
  Issues,
  Monoid,
  Option,
  Ordering,
  Result,
  Semigroup,
  Step,
  Validation,
} from "@wend/kernel";
import type { Concatenated } from "./build.js";
import type { CountError } from "./exactly.js";
import type { Holding } from "./holding.js";
import type { Tested } from "./quantifiers.js";
import type { Padded } from "./right-pad.js";

/** The operations of a Foldable, bound to one shape. */
export interface BoundFoldable<T extends Shape> {
  allPass<S extends T["Accepts"]>(predicates: S, value: Tested<ElementOf<T, S>>): boolean;
  allTrue<S extends T["Accepts"]>(source: Fitting<T, S> & Holding<ElementOf<T, S>, boolean>): boolean;
  anyPass<S extends T["Accepts"]>(predicates: S, value: Tested<ElementOf<T, S>>): boolean;
  anyTrue<S extends T["Accepts"]>(source: Fitting<T, S> & Holding<ElementOf<T, S>, boolean>): boolean;
  atMostOne<S extends T["Accepts"]>(source: Fitting<T, S>): Result<Option<ElementOf<T, S>>, "too many">;
  count<S extends T["Accepts"]>(source: Fitting<T, S>, test: Visitor<T, S, boolean>): number;
  dropWhile<S extends T["Accepts"]>(source: Fitting<T, S>, test: Visitor<T, S, boolean>): ElementOf<T, S>[];
  elementAt<S extends T["Accepts"]>(source: Fitting<T, S>, position: number): Option<ElementOf<T, S>>;
  elementAtOrThrow<S extends T["Accepts"]>(source: Fitting<T, S>, position: number): ElementOf<T, S>;
  every<S extends T["Accepts"]>(source: Fitting<T, S>, test: Visitor<T, S, boolean>): boolean;
  everyM<F extends Effect, S extends T["Accepts"], R extends Yielding<F, boolean>>(
    monad: Monad<F>,
    source: Fitting<T, S>,
    test: Visitor<T, S, R>,
  ): Wrapped<F, R, boolean>;
  exactlyOne<S extends T["Accepts"]>(source: Fitting<T, S>): Result<ElementOf<T, S>, CountError>;
  exactlyTwo<S extends T["Accepts"]>(source: Fitting<T, S>): Result<[ElementOf<T, S>, ElementOf<T, S>], CountError>;
  exists<S extends T["Accepts"]>(source: Fitting<T, S>, test: Visitor<T, S, boolean>): boolean;
  existsM<F extends Effect, S extends T["Accepts"], R extends Yielding<F, boolean>>(
    monad: Monad<F>,
    source: Fitting<T, S>,
    test: Visitor<T, S, R>,
  ): Wrapped<F, R, boolean>;
  filterToArray<S extends T["Accepts"]>(source: Fitting<T, S>, test: Visitor<T, S, boolean>): ElementOf<T, S>[];
  find<S extends T["Accepts"], B extends ElementOf<T, S>>(
    source: Fitting<T, S>,
    test: (element: ElementOf<T, S>, key: KeyOf<T, S>) => element is B,
  ): Option<B>;
  find<S extends T["Accepts"]>(source: Fitting<T, S>, test: Visitor<T, S, boolean>): Option<ElementOf<T, S>>;
  findEntry<S extends T["Accepts"]>(
    source: Fitting<T, S>,
    test: Visitor<T, S, boolean>,
  ): Option<[key: KeyOf<T, S>, element: ElementOf<T, S>]>;
  findEntryOrThrow<S extends T["Accepts"]>(
    source: Fitting<T, S>,
    test: Visitor<T, S, boolean>,
  ): [key: KeyOf<T, S>, element: ElementOf<T, S>];
  findM<F extends Effect, S extends T["Accepts"], R extends Yielding<F, boolean>>(
    monad: Monad<F>,
    source: Fitting<T, S>,
    test: Visitor<T, S, R>,
  ): Wrapped<F, R, Option<ElementOf<T, S>>>;
  findMap<S extends T["Accepts"], R extends Option<unknown>>(
    source: Fitting<T, S>,
    f: Visitor<T, S, R>,
  ): Option<PresentValue<R>>;
  findMapOrThrow<S extends T["Accepts"], R extends Option<unknown>>(
    source: Fitting<T, S>,
    f: Visitor<T, S, R>,
  ): PresentValue<R>;
  findOrThrow<S extends T["Accepts"], B extends ElementOf<T, S>>(
    source: Fitting<T, S>,
    test: (element: ElementOf<T, S>, key: KeyOf<T, S>) => element is B,
  ): B;
  findOrThrow<S extends T["Accepts"]>(source: Fitting<T, S>, test: Visitor<T, S, boolean>): ElementOf<T, S>;
  fold<S extends T["Accepts"], M>(
    monoid: Monoid<M> & NoInfer<{ combine: (total: M, element: ElementOf<T, S>) => M }>,
    source: Fitting<T, S>,
  ): M;
  foldLeft<S extends T["Accepts"], B>(source: Fitting<T, S>, initial: B, f: Reducer<T, S, B>): B;
  foldM<F extends Effect, S extends T["Accepts"], I, B = I, R extends Yielding<F, B> = Yielding<F, B>>(
    monad: Monad<F>,
    source: Fitting<T, S>,
    initial: I,
    f: Reducer<T, S, B, R> & StartingFrom<I>,
  ): Wrapped<F, R, B>;
  foldMap<S extends T["Accepts"], M>(monoid: Monoid<M>, source: Fitting<T, S>, f: Visitor<T, S, NoInfer<M>>): M;
  foldMapM<F extends Effect, S extends T["Accepts"], M, R extends Yielding<F, M>>(
    effect: Applicative<F>,
    monoid: Monoid<M>,
    source: Fitting<T, S>,
    f: EffectVisitor<T, F, S, R>,
  ): Wrapped<F, R, M>;
  foldResult<S extends T["Accepts"], I, B = I, R extends Result<B, unknown> = Result<B, unknown>>(
    source: Fitting<T, S>,
    initial: I,
    f: Reducer<T, S, B, R> & StartingFrom<I>,
  ): Result<B, ErrorOf<R>>;
  foldRight<S extends T["Accepts"], B>(source: Fitting<T, S>, initial: B, f: Reducer<T, S, B>): B;
  foldRightLazy<S extends T["Accepts"], B>(source: Fitting<T, S>, initial: B, f: Reducer<T, S, Lazy<B>>): B;
  foldUntil<S extends T["Accepts"], C, I, B = I, R extends Step<B, unknown> = Step<B, unknown>>(
    source: Fitting<T, S>,
    initial: I,
    f: Reducer<T, S, B, R> & StartingFrom<I>,
    finish: (accumulator: NoInfer<B>) => C,
  ): StoppedWith<R> | C;
  foldUntilM<
    F extends Effect,
    S extends T["Accepts"],
    C,
    I,
    B = I,
    R extends Yielding<F, Step<B, unknown>> = Yielding<F, Step<B, unknown>>,
  >(
    monad: Monad<F>,
    source: Fitting<T, S>,
    initial: I,
    f: Reducer<T, S, B, R> & StartingFrom<I>,
    finish: (accumulator: NoInfer<B>) => C,
  ): Wrapped<F, R, StoppedWith<ValueOf<F, R>> | C>;
  forEach<S extends T["Accepts"]>(source: Fitting<T, S>, f: Visitor<T, S, void>): void;
  includes<S extends T["Accepts"]>(
    source: Fitting<T, S>,
    value: NoInfer<ElementOf<T, S>>,
    equal?: Equality<NoInfer<ElementOf<T, S>>>,
  ): boolean;
  intercalate<S extends T["Accepts"], M>(
    monoid: Monoid<M> & NoInfer<{ combine: (total: M, element: ElementOf<T, S>) => M }>,
    source: Fitting<T, S>,
    separator: NoInfer<M>,
  ): M;
  isEmpty(source: T["Accepts"]): boolean;
  isNonEmpty(source: T["Accepts"]): boolean;
  maximum<S extends T["Accepts"]>(
    source: Fitting<T, S>,
    compare: Ordering<NoInfer<ElementOf<T, S>>>,
  ): Option<ElementOf<T, S>>;
  maximum<S extends T["Accepts"]>(
    source: Fitting<T, S> & Holding<ElementOf<T, S>, Comparable>,
  ): Option<ElementOf<T, S>>;
  maximumBy<S extends T["Accepts"]>(source: Fitting<T, S>, select: Visitor<T, S, Comparable>): Option<ElementOf<T, S>>;
  maximumByOrThrow<S extends T["Accepts"]>(source: Fitting<T, S>, select: Visitor<T, S, Comparable>): ElementOf<T, S>;
  maximumOrThrow<S extends T["Accepts"]>(
    source: Fitting<T, S>,
    compare: Ordering<NoInfer<ElementOf<T, S>>>,
  ): ElementOf<T, S>;
  maximumOrThrow<S extends T["Accepts"]>(source: Fitting<T, S> & Holding<ElementOf<T, S>, Comparable>): ElementOf<T, S>;
  maximumWith<S extends T["Accepts"]>(
    source: Fitting<T, S>,
    compare: Ordering<NoInfer<ElementOf<T, S>>>,
  ): Option<ElementOf<T, S>>;
  maximumWithOrThrow<S extends T["Accepts"]>(
    source: Fitting<T, S>,
    compare: Ordering<NoInfer<ElementOf<T, S>>>,
  ): ElementOf<T, S>;
  maxMeasure<S extends T["Accepts"]>(source: Fitting<T, S>, measure: Visitor<T, S, number>, ifEmpty?: number): number;
  minimum<S extends T["Accepts"]>(
    source: Fitting<T, S>,
    compare: Ordering<NoInfer<ElementOf<T, S>>>,
  ): Option<ElementOf<T, S>>;
  minimum<S extends T["Accepts"]>(
    source: Fitting<T, S> & Holding<ElementOf<T, S>, Comparable>,
  ): Option<ElementOf<T, S>>;
  minimumBy<S extends T["Accepts"]>(source: Fitting<T, S>, select: Visitor<T, S, Comparable>): Option<ElementOf<T, S>>;
  minimumByOrThrow<S extends T["Accepts"]>(source: Fitting<T, S>, select: Visitor<T, S, Comparable>): ElementOf<T, S>;
  minimumOrThrow<S extends T["Accepts"]>(
    source: Fitting<T, S>,
    compare: Ordering<NoInfer<ElementOf<T, S>>>,
  ): ElementOf<T, S>;
  minimumOrThrow<S extends T["Accepts"]>(source: Fitting<T, S> & Holding<ElementOf<T, S>, Comparable>): ElementOf<T, S>;
  minimumWith<S extends T["Accepts"]>(
    source: Fitting<T, S>,
    compare: Ordering<NoInfer<ElementOf<T, S>>>,
  ): Option<ElementOf<T, S>>;
  minimumWithOrThrow<S extends T["Accepts"]>(
    source: Fitting<T, S>,
    compare: Ordering<NoInfer<ElementOf<T, S>>>,
  ): ElementOf<T, S>;
  nonePass<S extends T["Accepts"]>(predicates: S, value: Tested<ElementOf<T, S>>): boolean;
  oneOf<F extends Effect, S extends T["Accepts"]>(
    effect: Alternative<F> & Taking<ElementOf<T, S>>,
    source: Fitting<T, S>,
  ): Wrapped<F, ElementOf<T, S>, ValueOf<F, ElementOf<T, S>>>;
  oneOfMap<F extends Effect, S extends T["Accepts"], R extends F["Accepts"]>(
    effect: Alternative<F>,
    source: Fitting<T, S>,
    f: Visitor<T, S, R>,
  ): Wrapped<F, R, ValueOf<F, R>>;
  product<S extends T["Accepts"]>(source: Fitting<T, S> & Holding<ElementOf<T, S>, number>): number;
  product<S extends T["Accepts"]>(source: Fitting<T, S>, select: Visitor<T, S, number>): number;
  reduceLeftToOption<S extends T["Accepts"], B>(
    source: Fitting<T, S>,
    start: Visitor<T, S, B>,
    f: Reducer<T, S, B>,
  ): Option<B>;
  reduceRightToOption<S extends T["Accepts"], B>(
    source: Fitting<T, S>,
    start: Visitor<T, S, B>,
    f: Reducer<T, S, B>,
  ): Option<B>;
  sequenceVoid<F extends Effect, S extends T["Accepts"]>(
    effect: Applicative<F> & Taking<ElementOf<T, S>>,
    source: Fitting<T, S>,
  ): Wrapped<F, ElementOf<T, S>, void>;
  size(source: T["Accepts"]): number;
  sum<S extends T["Accepts"]>(source: Fitting<T, S> & Holding<ElementOf<T, S>, number>): number;
  sum<S extends T["Accepts"]>(source: Fitting<T, S>, select: Visitor<T, S, number>): number;
  sum<S extends T["Accepts"], M>(source: Fitting<T, S>, select: Visitor<T, S, NoInfer<M>>, monoid: Monoid<M>): M;
  takeWhile<S extends T["Accepts"]>(source: Fitting<T, S>, test: Visitor<T, S, boolean>): ElementOf<T, S>[];
  toArray<S extends T["Accepts"]>(source: Fitting<T, S>): ElementOf<T, S>[];
  traverseVoid<F extends Effect, S extends T["Accepts"], R extends F["Accepts"]>(
    effect: Applicative<F>,
    source: Fitting<T, S>,
    f: EffectVisitor<T, F, S, R>,
  ): Wrapped<F, R, void>;
}

/** The operations of a Traversable, bound to one shape. */
export interface BoundTraversable<T extends Shape, H = unknown> extends BoundFoldable<T> {
  lift<A, B extends H>(
    f: (element: A) => B,
  ): <S extends T["Accepts"]>(
    source: Fitting<T, S> & NoInfer<[ElementOf<T, S>] extends [A] ? unknown : { "~elements must be": A }>,
  ) => Rebuilt<T, S, B>;
  map<S extends T["Accepts"], B extends H>(source: Fitting<T, S>, f: Visitor<T, S, B>): Rebuilt<T, S, B>;
  mapAccumLeft<S extends T["Accepts"], A, B extends H>(
    source: Fitting<T, S>,
    initial: A,
    f: Reducer<T, S, A, readonly [state: A, value: B]>,
  ): [state: A, container: Rebuilt<T, S, B>];
  mapAccumM<
    F extends Effect,
    S extends T["Accepts"],
    I,
    A = I,
    R extends Yielding<F, readonly [state: A, value: H]> = Yielding<F, readonly [state: A, value: H]>,
  >(
    monad: Monad<F>,
    source: Fitting<T, S>,
    initial: I,
    f: Reducer<T, S, A, R> & StartingFrom<I>,
  ): Wrapped<F, R, [state: A, container: Rebuilt<T, S, ValueOf<F, R> extends readonly [unknown, infer B] ? B : never>]>;
  mapAccumRight<S extends T["Accepts"], A, B extends H>(
    source: Fitting<T, S>,
    initial: A,
    f: Reducer<T, S, A, readonly [state: A, value: B]>,
  ): [state: A, container: Rebuilt<T, S, B>];
  mapTo<S extends T["Accepts"], B extends H>(source: Fitting<T, S>, value: B): Rebuilt<T, S, B>;
  mapToPair<S extends T["Accepts"], B>(source: Fitting<T, S>, f: Visitor<T, S, B>): Rebuilt<T, S, [ElementOf<T, S>, B]>;
  mapToVoid<S extends T["Accepts"]>(source: Fitting<T, S>): Rebuilt<T, S, undefined>;
  rightPad<S extends T["Accepts"], P>(source: Fitting<T, S>, padding: P): Padded<T, S, P>;
  scanLeft<S extends T["Accepts"], B extends H>(
    source: Fitting<T, S>,
    initial: B,
    f: Reducer<T, S, B>,
  ): Rebuilt<T, S, B>;
  scanRight<S extends T["Accepts"], B extends H>(
    source: Fitting<T, S>,
    initial: B,
    f: Reducer<T, S, B>,
  ): Rebuilt<T, S, B>;
  sequence<F extends Effect, S extends T["Accepts"]>(
    effect: Applicative<F> & Taking<ElementOf<T, S>>,
    source: Fitting<T, S> | TupleHint,
  ): Wrapped<F, ElementOf<T, S>, Sequenced<T, F, S>>;
  traverse<F extends Effect, S extends T["Accepts"], R extends Yielding<F, H>>(
    effect: Applicative<F>,
    source: Fitting<T, S>,
    f: EffectVisitor<T, F, S, R>,
  ): Wrapped<F, R, Rebuilt<T, S, ValueOf<F, R>>>;
  traverseTap<F extends Effect, S extends T["Accepts"], R extends F["Accepts"]>(
    effect: Applicative<F>,
    source: Fitting<T, S>,
    f: EffectVisitor<T, F, S, R>,
  ): Wrapped<F, R, Copied<T, S>>;
  updateAt<S extends T["Accepts"], B extends H>(
    source: Fitting<T, S>,
    position: number,
    f: Visitor<T, S, B>,
  ): Option<Rebuilt<T, S, ElementOf<T, S> | B>>;
  updateAtOrThrow<S extends T["Accepts"], B extends H>(
    source: Fitting<T, S>,
    position: number,
    f: Visitor<T, S, B>,
  ): Rebuilt<T, S, ElementOf<T, S> | B>;
  zipWithIndex<S extends T["Accepts"]>(
    source: Fitting<T, S>,
  ): Rebuilt<T, S, [element: ElementOf<T, S>, position: number]>;
}

/** The operations of a Filterable, bound to one shape. */
export interface BoundFilterable<T extends Shape, H = unknown> extends BoundTraversable<T, H> {
  exclude<S extends T["Accepts"]>(source: Fitting<T, S>, test: Visitor<T, S, boolean>): Filtered<T, S, ElementOf<T, S>>;
  filter<S extends T["Accepts"], B extends ElementOf<T, S>>(
    source: Fitting<T, S>,
    test: (element: ElementOf<T, S>, key: KeyOf<T, S>) => element is B,
  ): Filtered<T, S, B>;
  filter<S extends T["Accepts"]>(source: Fitting<T, S>, test: Visitor<T, S, boolean>): Filtered<T, S, ElementOf<T, S>>;
  filterA<F extends Effect, S extends T["Accepts"], R extends Yielding<F, boolean>>(
    effect: Applicative<F>,
    source: Fitting<T, S>,
    test: EffectVisitor<T, F, S, R>,
  ): Wrapped<F, R, Filtered<T, S, ElementOf<T, S>>>;
  filterMap<S extends T["Accepts"], R extends Option<H>>(
    source: Fitting<T, S>,
    f: Visitor<T, S, R>,
  ): Filtered<T, S, PresentValue<R>>;
  partition<S extends T["Accepts"]>(
    source: Fitting<T, S>,
    test: Visitor<T, S, boolean>,
  ): [passed: Filtered<T, S, ElementOf<T, S>>, failed: Filtered<T, S, ElementOf<T, S>>];
  partitionMap<S extends T["Accepts"], R extends Result<H, H>>(
    source: Fitting<T, S>,
    f: Visitor<T, S, R>,
  ): [values: Filtered<T, S, PresentValue<R>>, errors: Filtered<T, S, ErrorOf<R>>];
  partitionMap<S extends T["Accepts"], R extends Result<H, H> | Validation<H, unknown>>(
    source: Fitting<T, S>,
    f: Visitor<T, S, R>,
  ): [
    values: Filtered<T, S, PresentValue<R>>,
    errors: Filtered<T, S, ErrorOf<R> | (R extends Invalid<infer E> ? Issues<E> : never)>,
  ];
  traverseFilter<F extends Effect, S extends T["Accepts"], R extends Yielding<F, Option<H>>>(
    effect: Applicative<F>,
    source: Fitting<T, S>,
    f: EffectVisitor<T, F, S, R>,
  ): Wrapped<F, R, Filtered<T, S, PresentValue<ValueOf<F, R>>>>;
}

/** The operations of a Buildable, bound to one shape. */
export interface BoundBuildable<T extends Shape, H = unknown> extends BoundFilterable<T, H> {
  append<S extends T["Accepts"], U extends T["Accepts"]>(
    first: S,
    second: U,
  ): Filtered<T, S | U, ElementOf<T, S> | ElementOf<T, U>>;
  concat<S extends T["Accepts"]>(sources: readonly S[]): Flattened<T, S, S>;
  concat<S extends T["Accepts"]>(
    sources: S & Holding<ElementOf<T, S>, T["Accepts"] | readonly unknown[]>,
  ): Concatenated<T, S, ElementOf<T, S>>;
  concatMap<S extends T["Accepts"], R extends T["Accepts"]>(
    source: Fitting<T, S>,
    f: Visitor<T, S, R>,
  ): Flattened<T, S, R>;
  concatMap<S extends T["Accepts"], R extends T["Accepts"] | readonly H[]>(
    source: Fitting<T, S>,
    f: Visitor<T, S, R>,
  ): Concatenated<T, S, R>;
  flatSequence<F extends Effect, S extends T["Accepts"]>(
    effect: Applicative<F> & Taking<ElementOf<T, S>>,
    source: Fitting<T, S>,
  ): Wrapped<F, ElementOf<T, S>, Flattened<T, S, ValueOf<F, ElementOf<T, S>>>>;
  flatTraverse<F extends Effect, S extends T["Accepts"], R extends Yielding<F, T["Accepts"]>>(
    effect: Applicative<F>,
    source: Fitting<T, S>,
    f: EffectVisitor<T, F, S, R>,
  ): Wrapped<F, R, Flattened<T, S, ValueOf<F, R>>>;
  fromArray<B extends H>(elements: readonly B[]): Filtered<T, T["Accepts"], B>;
}

/** The operations that only suit a NonEmpty Foldable, bound to one shape. */
export interface BoundNonEmpty<T extends Shape> {
  maximumNonEmpty<S extends T["Accepts"]>(
    source: S | TupleHint,
    compare: Ordering<NoInfer<ElementOf<T, S>>>,
  ): ElementOf<T, S>;
  minimumNonEmpty<S extends T["Accepts"]>(
    source: S | TupleHint,
    compare: Ordering<NoInfer<ElementOf<T, S>>>,
  ): ElementOf<T, S>;
  reduceLeft<S extends T["Accepts"]>(source: S | TupleHint, f: Reducer<T, S, ElementOf<T, S>>): ElementOf<T, S>;
  reduceMap<S extends T["Accepts"], M>(semigroup: Semigroup<M>, source: S | TupleHint, f: Visitor<T, S, NoInfer<M>>): M;
  reduceRight<S extends T["Accepts"]>(source: S | TupleHint, f: Reducer<T, S, ElementOf<T, S>>): ElementOf<T, S>;
}

/** The operations that only suit a NonEmpty Traversable, bound to one shape. */
export interface BoundNonEmptyTraversable<T extends Shape, H = unknown> {
  traverseNonEmpty<F extends Effect, S extends T["Accepts"], R extends Yielding<F, H>>(
    effect: Apply<F>,
    source: S | TupleHint,
    f: EffectVisitor<T, F, S, R>,
  ): Wrapped<F, R, Rebuilt<T, S, ValueOf<F, R>>>;
}

/** The operations that only suit a Joinable Traversable, bound to one shape. */
export interface BoundJoinable<T extends Shape> {
  flatSequence<F extends Effect, S extends T["Accepts"]>(
    effect: Applicative<F> & Taking<ElementOf<T, S>>,
    source: Fitting<T, S>,
  ): Wrapped<F, ElementOf<T, S>, Flattened<T, S, ValueOf<F, ElementOf<T, S>>>>;
  flatTraverse<F extends Effect, S extends T["Accepts"], R extends Yielding<F, T["Accepts"]>>(
    effect: Applicative<F>,
    source: Fitting<T, S>,
    f: EffectVisitor<T, F, S, R>,
  ): Wrapped<F, R, Flattened<T, S, ValueOf<F, R>>>;
}

/** The operations that only suit a Bitraversable, bound to one shape. */
export interface BoundBitraversable<T extends BiShape> {
  bimap<S extends T["Accepts"], A, B>(
    source: S | TupleHint | TupleHint[],
    onLeft: (element: LeftOf<T, S>, key: number) => A,
    onRight: (element: ElementOf<T, S>, key: number) => B,
  ): RebuiltBoth<T, S, A, B>;
  bisequence<F extends Effect, S extends T["Accepts"]>(
    effect: Applicative<F> & Taking<LeftOf<T, S> | ElementOf<T, S>>,
    source: S | TupleHint | TupleHint[],
  ): Wrapped<
    F,
    LeftOf<T, S> | ElementOf<T, S>,
    RebuiltBoth<T, S, ValueOf<F, LeftOf<T, S>>, ValueOf<F, ElementOf<T, S>>>
  >;
  bitraverse<F extends Effect, S extends T["Accepts"], Q extends F["Accepts"], R extends F["Accepts"]>(
    effect: Applicative<F>,
    source: S | TupleHint | TupleHint[],
    onLeft: (element: LeftOf<T, S>, key: number, context: F["Context"]) => Q,
    onRight: (element: ElementOf<T, S>, key: number, context: F["Context"]) => R,
  ): Wrapped<F, Q | R, RebuiltBoth<T, S, ValueOf<F, Q>, ValueOf<F, R>>>;
}
