import type {
  Applicative,
  Effect,
  EffectVisitor,
  ElementOf,
  ErrorOf,
  Filtered,
  Flattened,
  KeyOf,
  Monad,
  PresentValue,
  Rebuilt,
  Reducer,
  Sequenced,
  Shape,
  StoppedWith,
  Taking,
  ValueOf,
  Visitor,
  Wrapped,
  Yielding,
} from "@wend/core";
import type { StartingFrom, TupleHint } from "@wend/core/internal";
import type { Comparable, Equality, Monoid, Option, Ordering, Result, Step } from "@wend/kernel";
import type { CountError } from "./exactly.js";
import type { Holding } from "./holding.js";
import type { Tested } from "./quantifiers.js";
import type { Padded } from "./right-pad.js";

// Each method is the function of the same name without its first parameter. TypeScript cannot fix one type parameter
// of a generic function and leave the others, so they are spelled out.

/** The operations of a Foldable, bound to one shape. */
export interface BoundFoldable<T extends Shape> {
  foldM<F extends Effect, S extends T["Accepts"], I, B = I, R extends Yielding<F, B> = Yielding<F, B>>(
    monad: Monad<F>,
    source: S,
    initial: I,
    f: Reducer<T, S, B, R> & StartingFrom<I>,
  ): Wrapped<F, R, B>;
  foldMap<S extends T["Accepts"], M>(monoid: Monoid<M>, source: S, f: Visitor<T, S, NoInfer<M>>): M;
  fold<S extends T["Accepts"], M>(
    monoid: Monoid<M> & NoInfer<{ combine: (total: M, element: ElementOf<T, S>) => M }>,
    source: S,
  ): M;
  toArray<S extends T["Accepts"]>(source: S): ElementOf<T, S>[];
  foldLeft<S extends T["Accepts"], B>(source: S, initial: B, f: Reducer<T, S, B>): B;
  foldRight<S extends T["Accepts"], B>(source: S, initial: B, f: Reducer<T, S, B>): B;
  traverseVoid<F extends Effect, S extends T["Accepts"], R extends F["Accepts"]>(
    effect: Applicative<F>,
    source: S,
    f: EffectVisitor<T, F, S, R>,
  ): Wrapped<F, R, void>;
  size(source: T["Accepts"]): number;
  count<S extends T["Accepts"]>(source: S, test: Visitor<T, S, boolean>): number;
  isNonEmpty(source: T["Accepts"]): boolean;
  isEmpty(source: T["Accepts"]): boolean;
  atMostOne<S extends T["Accepts"]>(source: S): Result<Option<ElementOf<T, S>>, "too many">;
  exactlyOne<S extends T["Accepts"]>(source: S): Result<ElementOf<T, S>, CountError>;
  exactlyTwo<S extends T["Accepts"]>(source: S): Result<[ElementOf<T, S>, ElementOf<T, S>], CountError>;
  minimum<S extends T["Accepts"]>(source: S, compare: Ordering<NoInfer<ElementOf<T, S>>>): Option<ElementOf<T, S>>;
  minimum<S extends T["Accepts"]>(source: S & Holding<ElementOf<T, S>, Comparable>): Option<ElementOf<T, S>>;
  maximum<S extends T["Accepts"]>(source: S, compare: Ordering<NoInfer<ElementOf<T, S>>>): Option<ElementOf<T, S>>;
  maximum<S extends T["Accepts"]>(source: S & Holding<ElementOf<T, S>, Comparable>): Option<ElementOf<T, S>>;
  minimumOrThrow<S extends T["Accepts"]>(source: S, compare: Ordering<NoInfer<ElementOf<T, S>>>): ElementOf<T, S>;
  minimumOrThrow<S extends T["Accepts"]>(source: S & Holding<ElementOf<T, S>, Comparable>): ElementOf<T, S>;
  maximumOrThrow<S extends T["Accepts"]>(source: S, compare: Ordering<NoInfer<ElementOf<T, S>>>): ElementOf<T, S>;
  maximumOrThrow<S extends T["Accepts"]>(source: S & Holding<ElementOf<T, S>, Comparable>): ElementOf<T, S>;
  minimumBy<S extends T["Accepts"]>(source: S, select: Visitor<T, S, Comparable>): Option<ElementOf<T, S>>;
  maximumBy<S extends T["Accepts"]>(source: S, select: Visitor<T, S, Comparable>): Option<ElementOf<T, S>>;
  minimumByOrThrow<S extends T["Accepts"]>(source: S, select: Visitor<T, S, Comparable>): ElementOf<T, S>;
  maximumByOrThrow<S extends T["Accepts"]>(source: S, select: Visitor<T, S, Comparable>): ElementOf<T, S>;
  maxMeasure<S extends T["Accepts"]>(source: S, measure: Visitor<T, S, number>, ifEmpty?: number): number;
  findEntry<S extends T["Accepts"]>(
    source: S,
    test: Visitor<T, S, boolean>,
  ): Option<[key: KeyOf<T, S>, element: ElementOf<T, S>]>;
  findEntryOrThrow<S extends T["Accepts"]>(
    source: S,
    test: Visitor<T, S, boolean>,
  ): [key: KeyOf<T, S>, element: ElementOf<T, S>];
  find<S extends T["Accepts"], B extends ElementOf<T, S>>(
    source: S,
    test: (element: ElementOf<T, S>, key: KeyOf<T, S>) => element is B,
  ): Option<B>;
  find<S extends T["Accepts"]>(source: S, test: Visitor<T, S, boolean>): Option<ElementOf<T, S>>;
  findOrThrow<S extends T["Accepts"], B extends ElementOf<T, S>>(
    source: S,
    test: (element: ElementOf<T, S>, key: KeyOf<T, S>) => element is B,
  ): B;
  findOrThrow<S extends T["Accepts"]>(source: S, test: Visitor<T, S, boolean>): ElementOf<T, S>;
  findMap<S extends T["Accepts"], R extends Option<unknown>>(source: S, f: Visitor<T, S, R>): Option<PresentValue<R>>;
  findMapOrThrow<S extends T["Accepts"], R extends Option<unknown>>(source: S, f: Visitor<T, S, R>): PresentValue<R>;
  elementAt<S extends T["Accepts"]>(source: S, position: number): Option<ElementOf<T, S>>;
  elementAtOrThrow<S extends T["Accepts"]>(source: S, position: number): ElementOf<T, S>;
  forEach<S extends T["Accepts"]>(source: S, f: Visitor<T, S, void>): void;
  foldUntil<S extends T["Accepts"], C, I, B = I, R extends Step<B, unknown> = Step<B, unknown>>(
    source: S,
    initial: I,
    f: Reducer<T, S, B, R> & StartingFrom<I>,
    finish: (accumulator: NoInfer<B>) => C,
  ): StoppedWith<R> | C;
  foldResult<S extends T["Accepts"], I, B = I, R extends Result<B, unknown> = Result<B, unknown>>(
    source: S,
    initial: I,
    f: Reducer<T, S, B, R> & StartingFrom<I>,
  ): Result<B, ErrorOf<R>>;
  exists<S extends T["Accepts"]>(source: S, test: Visitor<T, S, boolean>): boolean;
  every<S extends T["Accepts"]>(source: S, test: Visitor<T, S, boolean>): boolean;
  includes<S extends T["Accepts"]>(
    source: S,
    value: NoInfer<ElementOf<T, S>>,
    equal?: Equality<NoInfer<ElementOf<T, S>>>,
  ): boolean;
  allTrue<S extends T["Accepts"]>(source: S & Holding<ElementOf<T, S>, boolean>): boolean;
  anyTrue<S extends T["Accepts"]>(source: S & Holding<ElementOf<T, S>, boolean>): boolean;
  anyPass<S extends T["Accepts"]>(predicates: S, value: Tested<ElementOf<T, S>>): boolean;
  allPass<S extends T["Accepts"]>(predicates: S, value: Tested<ElementOf<T, S>>): boolean;
  nonePass<S extends T["Accepts"]>(predicates: S, value: Tested<ElementOf<T, S>>): boolean;
  findM<F extends Effect, S extends T["Accepts"], R extends Yielding<F, boolean>>(
    monad: Monad<F>,
    source: S,
    test: Visitor<T, S, R>,
  ): Wrapped<F, R, Option<ElementOf<T, S>>>;
  existsM<F extends Effect, S extends T["Accepts"], R extends Yielding<F, boolean>>(
    monad: Monad<F>,
    source: S,
    test: Visitor<T, S, R>,
  ): Wrapped<F, R, boolean>;
  everyM<F extends Effect, S extends T["Accepts"], R extends Yielding<F, boolean>>(
    monad: Monad<F>,
    source: S,
    test: Visitor<T, S, R>,
  ): Wrapped<F, R, boolean>;
  filterToArray<S extends T["Accepts"]>(source: S, test: Visitor<T, S, boolean>): ElementOf<T, S>[];
  takeWhile<S extends T["Accepts"]>(source: S, test: Visitor<T, S, boolean>): ElementOf<T, S>[];
  dropWhile<S extends T["Accepts"]>(source: S, test: Visitor<T, S, boolean>): ElementOf<T, S>[];
  sum<S extends T["Accepts"]>(source: S & Holding<ElementOf<T, S>, number>): number;
  sum<S extends T["Accepts"]>(source: S, select: Visitor<T, S, number>): number;
  sum<S extends T["Accepts"], M>(source: S, select: Visitor<T, S, NoInfer<M>>, monoid: Monoid<M>): M;
  product<S extends T["Accepts"]>(source: S & Holding<ElementOf<T, S>, number>): number;
  product<S extends T["Accepts"]>(source: S, select: Visitor<T, S, number>): number;
  intercalate<S extends T["Accepts"], M>(
    monoid: Monoid<M> & NoInfer<{ combine: (total: M, element: ElementOf<T, S>) => M }>,
    source: S,
    separator: NoInfer<M>,
  ): M;
}

/** The operations of a Traversable, bound to one shape. */
export interface BoundTraversable<T extends Shape, H = unknown> extends BoundFoldable<T> {
  mapAccumLeft<S extends T["Accepts"], A, B extends H>(
    source: S,
    initial: A,
    f: Reducer<T, S, A, readonly [state: A, value: B]>,
  ): [state: A, container: Rebuilt<T, S, B>];
  mapAccumRight<S extends T["Accepts"], A, B extends H>(
    source: S,
    initial: A,
    f: Reducer<T, S, A, readonly [state: A, value: B]>,
  ): [state: A, container: Rebuilt<T, S, B>];
  map<S extends T["Accepts"], B extends H>(source: S, f: Visitor<T, S, B>): Rebuilt<T, S, B>;
  zipWithIndex<S extends T["Accepts"]>(source: S): Rebuilt<T, S, [element: ElementOf<T, S>, position: number]>;
  scanLeft<S extends T["Accepts"], B extends H>(source: S, initial: B, f: Reducer<T, S, B>): Rebuilt<T, S, B>;
  scanRight<S extends T["Accepts"], B extends H>(source: S, initial: B, f: Reducer<T, S, B>): Rebuilt<T, S, B>;
  traverse<F extends Effect, S extends T["Accepts"], R extends Yielding<F, H>>(
    effect: Applicative<F>,
    source: S,
    f: EffectVisitor<T, F, S, R>,
  ): Wrapped<F, R, Rebuilt<T, S, ValueOf<F, R>>>;
  sequence<F extends Effect, S extends T["Accepts"]>(
    effect: Applicative<F> & Taking<ElementOf<T, S>>,
    source: S | TupleHint,
  ): Wrapped<F, ElementOf<T, S>, Sequenced<T, F, S>>;
  rightPad<S extends T["Accepts"], P>(source: S, padding: P): Padded<T, S, P>;
}

/** The operations of a Filterable, bound to one shape. */
export interface BoundFilterable<T extends Shape, H = unknown> extends BoundTraversable<T, H> {
  filterMap<S extends T["Accepts"], R extends Option<H>>(
    source: S,
    f: Visitor<T, S, R>,
  ): Filtered<T, S, PresentValue<R>>;
  filter<S extends T["Accepts"], B extends ElementOf<T, S>>(
    source: S,
    test: (element: ElementOf<T, S>, key: KeyOf<T, S>) => element is B,
  ): Filtered<T, S, B>;
  filter<S extends T["Accepts"]>(source: S, test: Visitor<T, S, boolean>): Filtered<T, S, ElementOf<T, S>>;
  exclude<S extends T["Accepts"]>(source: S, test: Visitor<T, S, boolean>): Filtered<T, S, ElementOf<T, S>>;
  partition<S extends T["Accepts"]>(
    source: S,
    test: Visitor<T, S, boolean>,
  ): [passed: Filtered<T, S, ElementOf<T, S>>, failed: Filtered<T, S, ElementOf<T, S>>];
  partitionMap<S extends T["Accepts"], R extends Result<H, H>>(
    source: S,
    f: Visitor<T, S, R>,
  ): [values: Filtered<T, S, PresentValue<R>>, errors: Filtered<T, S, ErrorOf<R>>];
  traverseFilter<F extends Effect, S extends T["Accepts"], R extends Yielding<F, Option<H>>>(
    effect: Applicative<F>,
    source: S,
    f: EffectVisitor<T, F, S, R>,
  ): Wrapped<F, R, Filtered<T, S, PresentValue<ValueOf<F, R>>>>;
  filterA<F extends Effect, S extends T["Accepts"], R extends Yielding<F, boolean>>(
    effect: Applicative<F>,
    source: S,
    test: EffectVisitor<T, F, S, R>,
  ): Wrapped<F, R, Filtered<T, S, ElementOf<T, S>>>;
}

/** The operations of a Buildable, bound to one shape. */
export interface BoundBuildable<T extends Shape, H = unknown> extends BoundFilterable<T, H> {
  fromArray<B extends H>(elements: readonly B[]): Filtered<T, T["Accepts"], B>;
  concat<S extends T["Accepts"]>(sources: readonly S[]): Flattened<T, S, S>;
  append<S extends T["Accepts"], U extends T["Accepts"]>(
    first: S,
    second: U,
  ): Filtered<T, S | U, ElementOf<T, S> | ElementOf<T, U>>;
  concatMap<S extends T["Accepts"], R extends T["Accepts"]>(source: S, f: Visitor<T, S, R>): Flattened<T, S, R>;
}
