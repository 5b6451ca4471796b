import type { Monoid, Semigroup } from "@wend/kernel";
import { combineMany } from "@wend/kernel/internal";
import type { Contravariant, Functor, Invariant } from "../classes/functor.js";
import type { Shape } from "../classes/shape.js";

type Unary = (value: unknown) => unknown;
type Binary = (a: unknown, b: unknown) => unknown;

/** The types of {@link functions}. */
export interface FunctionShape extends Shape {
  Accepts: (...parameters: never[]) => unknown;
  Element: this["Source"] extends (...parameters: never[]) => infer A ? A : never;
  Key: undefined;
  Rebuilt: this["Source"] extends (...parameters: infer P) => unknown ? (...parameters: P) => this["Item"] : never;
}

/**
 * What a function returns.
 *
 * @example
 * map(functions, (a: number, b: number) => a + b, String)(1, 2); // => "3"
 */
export const functions: Functor<FunctionShape> = {
  map:
    (source, f) =>
    (...parameters) =>
      f(source(...parameters)),
};

/** The types of {@link predicates}. */
export interface PredicateShape extends Shape {
  Accepts: (value: never) => boolean;
  Element: this["Source"] extends (value: infer A) => boolean ? A : never;
  Rebuilt: (value: this["Item"]) => boolean;
}

/** What a predicate takes, for {@link contramap}. */
export const predicates: Contravariant<PredicateShape> = {
  contramap: (source, f) => (value) => (source as Unary)(f(value)) as boolean,
};

/** The types of {@link comparisons}. */
export interface ComparisonShape extends Shape {
  Accepts: (a: never, b: never) => unknown;
  Element: this["Source"] extends (a: infer A, b: never) => unknown ? A : never;
  Rebuilt: this["Source"] extends (a: never, b: never) => infer R ? (a: this["Item"], b: this["Item"]) => R : never;
}

/** What an Equality or an Ordering compares, for {@link contramap}. */
export const comparisons: Contravariant<ComparisonShape> = {
  contramap: (source, f) => (a, b) => (source as Binary)(f(a), f(b)),
};

/** The types of {@link monoids}. */
export interface MonoidShape extends Shape {
  Accepts: { readonly combine: (a: never, b: never) => unknown };
  Element: this["Source"] extends { readonly combine: (a: never, b: never) => infer A } ? A : never;
  Rebuilt: this["Source"] extends { readonly empty: unknown } ? Monoid<this["Item"]> : Semigroup<this["Item"]>;
}

/** What a Semigroup or a Monoid combines, for {@link imap}. */
export const monoids: Invariant<MonoidShape> = {
  imap(source: MonoidShape["Accepts"], to: Unary, from: Unary): Semigroup<unknown> {
    const semigroup = source as Semigroup<unknown>;
    const moved: Semigroup<unknown> = {
      combine: (a, b) => to(semigroup.combine(from(a), from(b))),
      combineMany: (values) => to(combineMany(semigroup, values.map((value) => from(value)) as [unknown])),
    };
    if (!("empty" in source)) return moved;
    return Object.defineProperty(moved, "empty", { get: () => to(source.empty), enumerable: true });
  },
};
