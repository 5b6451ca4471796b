import type { ElementOf, Expectation, Fitting, Foldable, KeyOf, PresentValue, Shape, Visitor } from "@wend/core";
import { checkWalk, WalkChecker } from "@wend/core/internal";
import { isOption, MismatchError, none, type Option, some } from "@wend/kernel";
import { orThrow } from "@wend/kernel/internal";

type Test = Visitor<Shape, unknown, boolean>;

const anOption: Expectation = { name: "an Option", test: isOption };

const NO_MATCH = "No element passed the test";

/**
 * The first element that passes a test, with its key, as `[key, element]`. It stops there.
 *
 * @example
 * findEntry(records, { a: 1, b: 2 }, (n) => n > 1); // => some(["b", 2])
 */
export function findEntry<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  test: Visitor<T, S, boolean>,
): Option<[key: KeyOf<T, S>, element: ElementOf<T, S>]>;
export function findEntry(shape: Foldable, source: unknown, test: Test): Option<[unknown, unknown]> {
  let found: Option<[unknown, unknown]> = none;
  const answers = new WalkChecker(shape, source);
  checkWalk(shape, test).walk(source, (element, key) => {
    if (!answers.isYes(test(element, key), key)) return false;
    found = some([key, element]);
    return true;
  });
  return found;
}

/** {@link findEntry}, but it throws an AbsentError if no element passes. */
export function findEntryOrThrow<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  test: Visitor<T, S, boolean>,
): [key: KeyOf<T, S>, element: ElementOf<T, S>] {
  return orThrow(findEntry(shape, source, test), NO_MATCH);
}

/**
 * The first element that passes a test. It stops there, and a type guard narrows it.
 *
 * @example
 * find(sets, new Set([1, 2, 3]), (n) => n > 1); // => some(2)
 */
export function find<T extends Shape, S extends T["Accepts"], B extends ElementOf<T, S>>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  test: (element: ElementOf<T, S>, key: KeyOf<T, S>) => element is B,
): Option<B>;
export function find<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  test: Visitor<T, S, boolean>,
): Option<ElementOf<T, S>>;
export function find(shape: Foldable, source: unknown, test: Test): Option<unknown> {
  const entry = findEntry(shape, source, test);
  return entry.some ? some(entry.value[1]) : none;
}

/** {@link find}, but it throws an AbsentError if no element passes. */
export function findOrThrow<T extends Shape, S extends T["Accepts"], B extends ElementOf<T, S>>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  test: (element: ElementOf<T, S>, key: KeyOf<T, S>) => element is B,
): B;
export function findOrThrow<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  test: Visitor<T, S, boolean>,
): ElementOf<T, S>;
export function findOrThrow(shape: Foldable, source: unknown, test: Test): unknown {
  return findEntryOrThrow(shape, source, test)[1];
}

/**
 * The first Option that `f` gives with a value. It stops there.
 *
 * @example
 * findMap(arrays, ["a", "7"], (text) => tryOption(() => BigInt(text)));
 * // => some(7n)
 */
export function findMap<T extends Shape, S extends T["Accepts"], R extends Option<unknown>>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  f: Visitor<T, S, R>,
): Option<PresentValue<R>>;
export function findMap(shape: Foldable, source: unknown, f: Visitor<Shape, unknown, unknown>): Option<unknown> {
  let found: Option<unknown> = none;
  const answers = new WalkChecker(shape, source);
  checkWalk(shape, f).walk(source, (element, key) => {
    found = answers.check(anOption, f(element, key), key);
    return found.some;
  });
  return found;
}

/** {@link findMap}, but it throws an AbsentError if no element gives a value. */
export function findMapOrThrow<T extends Shape, S extends T["Accepts"], R extends Option<unknown>>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  f: Visitor<T, S, R>,
): PresentValue<R> {
  return orThrow(findMap(shape, source, f), "No element gave a value");
}

/**
 * The element at a position, counted from 0 whatever the keys are. It walks that far and no further.
 *
 * @example
 * elementAt(records, { a: "x", b: "y" }, 1); // => some("y")
 */
export function elementAt<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  position: number,
): Option<ElementOf<T, S>> {
  if (!Number.isInteger(position)) throw new MismatchError("an integer position", position);
  let left = position;
  return position < 0 ? none : find(shape, source, () => left-- === 0);
}

/** {@link elementAt}, but it throws an AbsentError if there is no such position. */
export function elementAtOrThrow<T extends Shape, S extends T["Accepts"]>(
  shape: Foldable<T>,
  source: Fitting<T, S>,
  position: number,
): ElementOf<T, S> {
  return orThrow(elementAt(shape, source, position), `No element at position ${position}`);
}
