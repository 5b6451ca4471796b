import type { ElementOf, Fitting, Foldable, Shape, Visitor } from "@wend/core";
import { checkWalk, WalkChecker } from "@wend/core/internal";
import { type Equality, sameValue } from "@wend/kernel";
import type { Holding } from "./holding.js";

type Test = Visitor<Shape, unknown, unknown>;

/** Tells whether some element's answer is `wanted`, and stops at the first that is. */
function someAnswer(shape: Foldable, source: unknown, test: Test, wanted: boolean): boolean {
  let found = false;
  const answers = new WalkChecker(shape, source);
  checkWalk(shape, test).walk(source, (element, key) => {
    found = answers.isYes(test(element, key), key) === wanted;
    return found;
  });
  return found;
}

/**
 * Tells whether some element passes a test, and stops at the first that does. Empty gives false.
 *
 * @example
 * exists(records, { a: 1, b: 2 }, (n) => n > 1); // => true
 */
export function exists<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  test: Visitor<T, S, boolean>,
): boolean {
  return someAnswer(shape, source, test as Test, true);
}

/** Tells whether every element passes a test, and stops at the first that fails. Empty gives true. */
export function every<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  test: Visitor<T, S, boolean>,
): boolean {
  return !someAnswer(shape, source, test as Test, false);
}

/**
 * Tells whether a value is among the elements. By default they are compared as a Set compares them.
 *
 * @example
 * includes(arrays, [1, Number.NaN], Number.NaN); // => true
 */
export function includes<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  value: NoInfer<ElementOf<T, S>>,
  equal: Equality<NoInfer<ElementOf<T, S>>> = sameValue,
): boolean {
  return exists(shape, source, (element) => equal(value, element));
}

/** Tells whether every element is true. Empty gives true. */
export function allTrue<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S> & Holding<ElementOf<T, S>, boolean>,
): boolean {
  return !someAnswer(shape, source, (element) => element, false);
}

/** Tells whether some element is true. Empty gives false. */
export function anyTrue<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S> & Holding<ElementOf<T, S>, boolean>,
): boolean {
  return someAnswer(shape, source, (element) => element, true);
}

/** The type that every one of the predicates `P` takes. */
export type Tested<P> = [P] extends [(value: infer A) => boolean] ? A : never;

function applyingTo(value: unknown): Test {
  return (predicate) => (predicate as (value: unknown) => unknown)(value);
}

/**
 * Tells whether a value passes some predicate in a container, and stops at the first. Empty gives false.
 *
 * @example
 * anyPass(arrays, [Number.isNaN, (n: number) => n < 0], -1); // => true
 */
export function anyPass<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  predicates: S,
  value: Tested<ElementOf<T, S>>,
): boolean {
  return someAnswer(shape, predicates, applyingTo(value), true);
}

/** Tells whether a value passes every predicate in a container, and stops at the first failure. Empty gives true. */
export function allPass<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  predicates: S,
  value: Tested<ElementOf<T, S>>,
): boolean {
  return !someAnswer(shape, predicates, applyingTo(value), false);
}

/** Tells whether a value passes no predicate in a container, and stops at the first that it does. Empty gives true. */
export function nonePass<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  predicates: S,
  value: Tested<ElementOf<T, S>>,
): boolean {
  return !anyPass(shape, predicates, value);
}
