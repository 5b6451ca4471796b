import { arrays, combinations } from "@wend/array";
import {
  defineApplicative,
  defineApply,
  defineFoldable,
  defineMonad,
  defineTraversable,
  fold,
  foldRight,
  map,
  sequence,
  traverse,
  traverseVoid,
} from "@wend/core";
import { err, ok, stringMonoid, sumMonoid } from "@wend/kernel";
import { withLog } from "@wend/pair";
import { allErrors, firstError } from "@wend/result";
import { describe, expect, test, vi } from "vitest";

const thunks = defineApplicative({ of: (value) => () => value, map2: (a, b, f) => () => f(a(), b()) });

describe("defineFoldable", () => {
  test.each([
    ["walk", { walk: (list, visit) => list.some((x, i) => visit(x, i)) }],
    ["foldLeft", { foldLeft: (list, initial, f) => list.reduce((total, x) => f(total, x), initial) }],
    ["foldRight", { foldRight: (list, initial, f) => list.reduceRight((total, x) => f(total, x), initial) }],
    ["foldMap", { foldMap: (monoid, list, f) => list.reduce((total, x) => monoid.combine(total, f(x)), monoid.empty) }],
  ])("derives every fold from %s", (_, definition) => {
    const shape = defineFoldable(definition);
    expect(foldRight(shape, ["a", "b"], "", (text, x, key) => text + key + x)).toBe("1b0a");
    expect(fold(shape, sumMonoid, new Array(100_000).fill(1))).toBe(100_000);
    const f = vi.fn(err);
    expect(traverseVoid(shape, firstError, [1, 2], f)).toEqual(err(1));
    expect(f).toHaveBeenCalledOnce();
  });

  test("keeps the keys that a fold gives", () => {
    const shape = defineFoldable({ foldLeft: (box, initial, f) => f(initial, box.content, "content") });
    expect(traverseVoid(shape, allErrors, { content: 1 }, err).issues).toEqual([{ path: ["content"], error: 1 }]);
  });
});

describe("defineTraversable", () => {
  test("a classic traversal runs in the order in which it combines, and may nest deeply", () => {
    const lists = defineTraversable({
      traverse: (effect, list, f) =>
        list.reduceRight((rest, x) => effect.map2(f(x), rest, (head, tail) => ({ head, tail })), effect.of(null)),
    });
    expect(traverse(lists, withLog(stringMonoid), ["a", "b"], (x, i) => [x, i])).toEqual([
      "ab",
      { head: 0, tail: { head: 1, tail: null } },
    ]);
    expect(traverse(lists, thunks, new Array(100_000).fill(1), thunks.of)().head).toBe(1);
  });

  test("a classic traversal that ignores its effect is named", () => {
    expect(() => map(defineTraversable({ traverse: (_, box) => box }), {}, String)).toThrow("made with the effect");
  });

  test("a given map overrides the derived one", () => {
    expect(map(defineTraversable({ open: arrays.open, map: () => "own" }), [], String)).toBe("own");
  });
});

describe("defineApplicative", () => {
  test("100,000 elements go through a deferred effect, which is then run", () => {
    const numbers = Array.from({ length: 100_000 }, (_, i) => i);
    expect(traverse(arrays, thunks, numbers, (n) => () => n + 1)()).toEqual(numbers.map((n) => n + 1));
  });

  test("a branching effect gets every combination", () => {
    const lists = defineApplicative({ of: (x) => [x], map2: (xs, ys, f) => xs.flatMap((x) => ys.map((y) => f(x, y))) });
    const choices = [[1, 2], [[3]], [4, 5], [6], [7, 8]];
    expect(sequence(arrays, lists, choices)).toEqual(sequence(arrays, combinations, choices));
  });
});

test("a monad's traversal makes no call after a failure, with no `halts` given", () => {
  const { of, flatMap, loop } = firstError;
  const f = vi.fn((n) => (n > 1 ? err(n) : ok(n)));
  expect(traverse(arrays, defineMonad({ of, flatMap, loop }), [1, 2, 3], f)).toEqual(err(2));
  expect(f).toHaveBeenCalledTimes(2);
});

test("an incomplete definition is named", () => {
  expect(() => defineApplicative({ of: ok })).toThrow("Expected a function at map2, got undefined");
  expect(() => defineMonad({ of: ok, flatMap: ok })).toThrow("at loop");
  expect(() => defineTraversable({})).toThrow("open or traverse");
  expect(() => defineFoldable({})).toThrow("walk, foldLeft, foldRight or foldMap");
  expect(() => traverse(arrays, defineApply({ map: ok, map2: ok }), [], ok)).toThrow("no `of`");
});
