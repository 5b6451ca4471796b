import { checkCallback } from "@wend/kernel/internal";
import { checkAnswer, wrongAnswer } from "../checks/check-answer.js";
import { checkHas } from "../checks/check-instance.js";
import type { Expectation } from "../classes/applicative.js";
import { type Contents, pathAt } from "../classes/contents.js";
import { type Entry, pathOfKey, type Visit } from "../classes/foldable.js";
import type { KeyOf, Rebuilt, Shape } from "../classes/shape.js";
import type { Traversable } from "../classes/traversable.js";
import { WalkChecker } from "../engine/walk-checker.js";

/** The types of {@link pinElement}. */
export interface PinnedShape<T extends Shape, E> extends Shape {
  Accepts: T["Accepts"];
  Element: E;
  Key: KeyOf<T, this["Source"]>;
  Rebuilt: Rebuilt<T, this["Source"], E>;
}

/**
 * Fixes a shape's element type: callbacks get that type, and must give it back. `isElement` checks both at run time.
 *
 * @example
 * const numberLists = pinElement(
 *   arrays,
 *   (value): value is number => typeof value === "number",
 * );
 * map(numberLists, [1, 2], (n) => n * 2); // => [2, 4]
 */
export function pinElement<T extends Shape, E>(
  shape: Traversable<T>,
  isElement: (value: unknown) => value is E,
): Traversable<PinnedShape<T, E>, E> {
  checkHas(shape, "a Traversable", "open");
  const expects: Expectation = { name: "an element of the pinned type", test: (value) => Boolean(isElement(value)) };
  checkCallback(isElement, "pass a type guard after the shape");

  const checkAll = (contents: Contents, values: readonly unknown[]): void => {
    const bad = values.findIndex((value) => !isElement(value));
    if (bad >= 0) throw wrongAnswer(expects, values[bad], pathAt(contents, bad));
  };

  function* checkEach(entries: Iterator<Entry>): Generator<Entry> {
    for (const [element, key] of { [Symbol.iterator]: () => entries })
      yield [checkAnswer(expects, element, () => pathOfKey(shape, key)), key];
  }

  const pull = (source: T["Accepts"]): Iterator<Entry> | undefined => {
    const entries = shape.pull?.(source);
    return entries && checkEach(entries);
  };

  return {
    walk(source: T["Accepts"], visit: Visit): void {
      const elements = new WalkChecker(shape, source);
      shape.walk(source, (element, key) => visit(elements.check(expects, element, key), key));
    },
    open(source: T["Accepts"]): Contents {
      const contents = shape.open(source);
      checkAll(contents, contents.elements);
      return {
        ...contents,
        rebuild(values: unknown[]): unknown {
          checkAll(contents, values);
          return contents.rebuild(values);
        },
      };
    },
    pathOf: (key) => pathOfKey(shape, key),
    ...(shape.pull && { pull }),
    ...(shape.hold && { hold: shape.hold.bind(shape) }),
  };
}
