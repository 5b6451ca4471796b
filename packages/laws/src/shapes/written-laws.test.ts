import { arrays } from "@wend/array";
import { defineFoldable, defineTraversable, traverse } from "@wend/core";
import { foldableLaws, traversableLaws } from "@wend/laws";
import fc from "fast-check";
import { expect, test } from "vitest";

const lists = { container: (element) => fc.array(element), seed: 7, numRuns: 30 };
const checkAll = (laws) => () => {
  for (const law of laws) law.check();
};
const run = (effect, list, f) => traverse(arrays, effect, list, f);
const besideOpen = (own) => checkAll(traversableLaws(defineTraversable({ open: arrays.open, traverse: own }), lists));

test.each([
  ["reverses", (effect, list, f) => run(effect, list.toReversed(), (a) => f(a))],
  ["misplaces", (effect, list, f) => effect.map(run(effect, list, f), (values) => values.toReversed())],
  ["drops", (effect, list, f) => run(effect, list.slice(0, -1), f)],
  ["calls back twice", (effect, list, f) => run(effect, list, (a) => f(a) && f(a))],
  ["gives other keys", (effect, list, f) => run(effect, list, (a, i) => f(a, i + 1))],
])("a traverse beside open that %s fails", (_, own) => {
  expect(besideOpen(own)).toThrow("its own traverse agrees with open does not hold");
});

test("a lawful traverse beside open passes, with keys or without", () => {
  besideOpen(run)();
  besideOpen((effect, list, f) => run(effect, list, (a) => f(a)))();
});

test.each(
  Object.entries({
    foldLeft: (change) => (list, initial, f) => change(list).reduce(f, initial),
    foldRight: (change) => (list, initial, f) => change(list).reduceRight(f, initial),
    foldMap: (change) => (monoid, list, f) =>
      change(list).reduce((total, a) => monoid.combine(total, f(a)), monoid.empty),
  }),
)("a %s beside walk passes only if it agrees", (name, fold) => {
  const check = (change) => checkAll(foldableLaws(defineFoldable({ walk: arrays.walk, [name]: fold(change) }), lists));
  check((list) => list)();
  expect(check((list) => list.toReversed())).toThrow(`its own ${name} agrees with the walk does not hold`);
});
