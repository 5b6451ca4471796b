import { arrays } from "@wend/array";
import { concurrently } from "@wend/async";
import { backwards, defineApplicative, defineEffect, defineTraversable } from "@wend/core";
import { selectContents } from "@wend/core/internal";
import { err, lastMonoid, ok, sumMonoid } from "@wend/kernel";
import {
  alternativeLaws,
  applicativeLaws,
  applyLaws,
  arbitraryOption,
  arbitraryResult,
  arbitraryValidation,
  bitraversableLaws,
  contravariantLaws,
  equalityLaws,
  filterableLaws,
  foldableLaws,
  functorLaws,
  invariantLaws,
  LawError,
  monadLaws,
  monoidLaws,
  nonEmptyLaws,
  orderingLaws,
  semigroupLaws,
  traversableLaws,
  witherableLaws,
} from "@wend/laws";
import { maps } from "@wend/map";
import { allPresent, options } from "@wend/option";
import { pairs } from "@wend/pair";
import { allErrors, firstError } from "@wend/result";
import fc from "fast-check";
import { expect, test } from "vitest";

const seed = 7;
const lists = { container: (element) => fc.array(element), seed };
const keyed = {
  container: (element) => fc.array(fc.tuple(fc.string(), element)).map((entries) => new Map(entries)),
  seed,
};
const numbers = { value: fc.integer({ min: -5, max: 5 }), seed };
const outcomes = { result: (value) => arbitraryResult(value, fc.string()), seed };
const thunks = { result: (value) => value.map((x) => () => x), run: (thunk) => thunk(), seed };
const checks = { container: () => fc.func(fc.boolean()), seed };
const twos = { container: (left, right) => fc.tuple(left, right), seed };
const itself = (x) => x;

const opening = (open, rest) => traversableLaws(defineTraversable({ open, ...rest }), lists);
const rebuilding = (rebuild) => opening((list) => ({ elements: list, rebuild: (values) => rebuild(values, list) }));
const resultMap2 = (a, b, f) => (a.ok ? (b.ok ? ok(f(a.value, b.value)) : b) : a);
const deepList = (list, visit, i = 0) => i < list.length && !visit(list[i], i) && deepList(list, visit, i + 1);
const shared = [];

async function brokenAmong(laws) {
  const names = [];
  for (const law of laws) {
    try {
      await law.check();
    } catch (error) {
      expect(error).toBeInstanceOf(LawError);
      names.push(law.name);
    }
  }
  return names;
}

test.each([
  ["drops the last element", "Traversable: identity", rebuilding((values) => values.slice(0, -1))],
  ["reverses on rebuild", "Traversable: each value lands in its place", rebuilding((values) => values.reverse())],
  ["keeps the old elements", "Traversable: each value lands in its place", rebuilding((_, list) => [...list])],
  [
    "writes into the source",
    "Traversable: the source is untouched",
    rebuilding((values, list) => Object.assign(list, values)),
  ],
  [
    "loses undefined",
    "Traversable: any value can be an element",
    rebuilding((values) => values.filter((x) => x !== undefined)),
  ],
  ["flattens arrays", "Traversable: any value can be an element", rebuilding((values) => values.flat())],
  ["merges equal values", "Traversable: equal values stay apart", rebuilding((values) => [...new Set(values)])],
  ["sorts what it rebuilds", "Traversable: composition", rebuilding((values) => values.sort())],
  [
    "has one builder for all rebuilds",
    "Traversable: rebuilds are independent",
    rebuilding((values) => shared.splice(0, Infinity, ...values) && shared),
  ],
  [
    "has a builder for each open",
    "Traversable: rebuilds are independent",
    opening((list, out = []) => ({ elements: list, rebuild: (values) => Object.assign(out, values) })),
  ],
  [
    "never visits the first element",
    "Foldable: each element is visited once",
    opening((list) => ({ elements: list.slice(1), rebuild: (values) => [...list.slice(0, 1), ...values] })),
  ],
  [
    "visits each element twice",
    "Foldable: each element is visited once",
    opening((list) => ({ elements: [...list, ...list], rebuild: (values) => values.slice(list.length) })),
  ],
  [
    "walks in another order",
    "Traversable: foldMap agrees with traverse",
    opening(arrays.open, { walk: (list, visit) => arrays.walk([...list].reverse(), visit) }),
  ],
  [
    "walks with other keys",
    "Traversable: keys are consistent",
    opening(arrays.open, { walk: (list, visit) => list.some((x, i) => visit(x, i + 1)) }),
  ],
  [
    "takes its keys from its elements",
    "Traversable: keys are consistent",
    opening((list) => ({ elements: list, keys: [...list], rebuild: itself })),
  ],
  [
    "cannot stop its walk",
    "Foldable: the walk stops",
    opening(arrays.open, { walk: (list, visit) => void list.map((x, i) => visit(x, i)) }),
  ],
  [
    "maps without keys",
    "Traversable: map agrees with traverse",
    opening(arrays.open, { map: (list, f) => list.map((x) => f(x)) }),
  ],
  ["holds without running", "Foldable: hold changes nothing", opening(arrays.open, { hold: () => [] })],
  ["pulls too little", "Foldable: pull agrees with walk", opening(arrays.open, { pull: () => [].values() })],
  [
    "gives a stray path",
    "Traversable: pathOf agrees with open",
    opening(arrays.open, { pathOf: (key) => ["items", key] }),
  ],
  [
    "builds backwards",
    "Traversable: build agrees with open",
    opening(arrays.open, { build: (list) => list.reverse() }),
  ],
  [
    "joins to the outer container",
    "Traversable: join agrees with open",
    traversableLaws({ ...options, join: itself }, { container: arbitraryOption, seed }),
  ],
  [
    "recurses for each element",
    "Foldable: stack safety",
    foldableLaws({ walk: deepList }, { ...lists, large: (size) => new Array(size).fill(0) }),
  ],
  [
    "spreads into a call",
    "Traversable: stack safety",
    traversableLaws(
      defineTraversable({
        open: (list) => ({
          elements: list,
          rebuild: (values) => Array.of(...values, ...values, ...values).slice(0, values.length),
        }),
      }),
      { ...lists, large: (size) => new Array(20 * size).fill(0) },
    ),
  ],
  [
    "empties what it walks",
    "Foldable: the source is untouched",
    foldableLaws({ walk: (list, visit) => arrays.walk(list.splice(0), visit) }, lists),
  ],
  [
    "is not in the stated order",
    "Foldable: each element is visited once",
    foldableLaws(arrays, { ...lists, elements: (list) => [...list].reverse() }),
  ],
  [
    "filters under the wrong keys",
    "Filterable: kept elements keep their keys",
    filterableLaws(
      { ...maps, open: (map) => ({ ...maps.open(map), rebuild: (values) => maps.open(map).rebuild(values) }) },
      keyed,
    ),
  ],
  [
    "pads what it filters",
    "Witherable: composition",
    witherableLaws(
      { ...arrays, open: (list) => ({ elements: list, rebuild: (values) => list.map((_, i) => values[i] ?? 0) }) },
      lists,
    ),
  ],
  ["can be empty", "NonEmpty: never empty", nonEmptyLaws({ ...arrays, nonEmpty: true }, lists)],
  [
    "swaps its sides",
    "Bitraversable: each element is visited once, on its side",
    bitraversableLaws({ ...pairs, openBoth: (pair) => ({ ...pairs.openBoth(pair), isLeft: (i) => i === 1 }) }, twos),
  ],
  [
    "swaps on rebuild",
    "Bitraversable: identity",
    bitraversableLaws(
      { ...pairs, openBoth: (pair) => ({ ...pairs.openBoth(pair), rebuild: (values) => values.reverse() }) },
      twos,
    ),
  ],
  ["maps twice", "Functor: composition", functorLaws({ map: (list, f) => list.map((x) => f(f(x))) }, lists)],
  [
    "negates its predicate",
    "Contravariant: identity",
    contravariantLaws({ contramap: (test, f) => (x) => !test(f(x)) }, checks),
  ],
  [
    "converts the wrong way",
    "Invariant: composition",
    invariantLaws(
      { imap: (g, to, from) => (x) => from(g(to(x))) },
      { container: (element) => fc.func(element), run: (g, a) => g(a), seed },
    ),
  ],
  ["subtracts", "Semigroup: associativity", semigroupLaws({ combine: (a, b) => a - b }, numbers)],
  [
    "appends in place",
    "Semigroup: arguments untouched",
    semigroupLaws({ combine: (a, b) => a.splice(a.length, 0, ...b) && a }, { value: fc.array(fc.nat()), seed }),
  ],
  [
    "has a wrong shortcut",
    "Semigroup: combineMany agrees with combine",
    monoidLaws({ ...sumMonoid, combineMany: (values) => values[0] }, numbers),
  ],
  [
    "starts its maximum from zero",
    "Monoid: left identity",
    monoidLaws({ empty: 0, combine: (a, b) => Math.max(a, b) }, numbers),
  ],
  ["counts close as equal", "Equality: transitivity", equalityLaws((a, b) => Math.abs(a - b) < 2, numbers)],
  ["is one-sided", "Equality: symmetry", equalityLaws((a, b) => a <= b, numbers)],
  ["never ties", "Ordering: reflexivity", orderingLaws((a, b) => (a < b ? -1 : 1), numbers)],
  ["gives a boolean", "Ordering: totality", orderingLaws((a, b) => a > b, numbers)],
  ["goes round in a circle", "Ordering: transitivity", orderingLaws((a, b) => [0, 1, -1][(a - b + 30) % 3], numbers)],
  [
    "zips with a one-element `of`",
    "Applicative: left identity",
    applicativeLaws(
      defineApplicative({
        of: (x) => [x],
        map: (xs, f) => xs.map((x) => f(x)),
        map2: (xs, ys, f) => xs.slice(0, ys.length).map((x, i) => f(x, ys[i])),
      }),
      { result: (value) => fc.array(value), seed },
    ),
  ],
  [
    "brackets its errors",
    "Apply: associativity",
    applicativeLaws(
      defineApplicative({ of: ok, map2: (a, b, f) => (a.ok || b.ok ? resultMap2(a, b, f) : err([a.error, b.error])) }),
      outcomes,
    ),
  ],
  [
    "collects from the back",
    "Apply: collect agrees with map2",
    applicativeLaws({ ...firstError, collect: backwards(firstError).collect }, outcomes),
  ],
  [
    "halts though it goes on",
    "Apply: halts agrees with map2",
    applicativeLaws(
      { ...allErrors, halts: (result) => !result.ok },
      { result: (value) => arbitraryValidation(value, fc.nat()), seed },
    ),
  ],
  [
    "refuses its own failures",
    "Apply: expects accepts its own results",
    applyLaws({ ...firstError, expects: { name: "ok", test: (result) => result.ok } }, outcomes),
  ],
  [
    "reads the source late",
    "Apply: runs are independent",
    applicativeLaws(
      defineEffect({ collect: (contents, f) => () => contents.rebuild(contents.elements.map((x, i) => f(x, i)())) }),
      thunks,
    ),
  ],
  [
    "calls back twice",
    "Apply: each callback runs at most once",
    applyLaws(
      { ...firstError, collect: (contents, f) => firstError.collect(contents, f) && firstError.collect(contents, f) },
      outcomes,
    ),
  ],
  [
    "consumes nothing",
    "Apply: consume agrees with collect",
    applyLaws(
      { ...concurrently(), consume: async () => {} },
      { result: (value) => value.map((x) => Promise.reject(x)), seed },
    ),
  ],
  ["never cleans up", "Apply: guard changes nothing", applyLaws({ ...firstError, guard: (run) => run() }, outcomes)],
  [
    "chooses the last result",
    "Alternative: wins agrees with choice",
    alternativeLaws({ ...allPresent, choice: lastMonoid() }, { result: arbitraryOption, seed }),
  ],
  [
    "accumulates in map2 alone",
    "Monad: map2 agrees with flatMap",
    monadLaws({ ...firstError, map2: backwards(firstError).map2 }, outcomes),
  ],
  ["swallows errors", "Monad: right identity", monadLaws({ ...firstError, flatMap: (a, f) => f(a.value) }, outcomes)],
  [
    "loops by recursion",
    "Monad: loop is stack-safe",
    monadLaws(
      {
        ...firstError,
        loop: function loop(state, step) {
          return firstError.flatMap(step(state), (turn) => (turn.done ? ok(turn.value) : loop(turn.value, step)));
        },
      },
      outcomes,
    ),
  ],
])("an instance that %s breaks %s", async (_, name, laws) => {
  expect(await brokenAmong(laws.filter((law) => law.name === name))).toEqual([name]);
});

test.each([
  [
    "goes from right to left",
    opening((list) => ({ elements: [...list].reverse(), rebuild: (values) => values.reverse() })),
  ],
  [
    "visits odd positions first",
    opening((list) =>
      selectContents(
        arrays.open(list),
        [...list.keys()].sort((a, b) => (b % 2) - (a % 2)),
      ),
    ),
  ],
  [
    "rebuilds its fields in another order",
    traversableLaws(
      defineTraversable({ open: ({ a, b }) => ({ elements: [a, b], rebuild: ([a, b]) => ({ b, a }) }) }),
      { container: (element) => fc.record({ a: element, b: element }), seed },
    ),
  ],
  ["holds one element twice", traversableLaws(arrays, { container: (element) => element.map((x) => [x, x]), seed })],
  ["keeps the last error", applicativeLaws(backwards(firstError), outcomes)],
  [
    "is equal only by a supplied equality",
    monoidLaws(
      { empty: "", combine: (a, b) => (a + b).toUpperCase() },
      { value: fc.constantFrom("a", "B", ""), equals: (a, b) => a.toUpperCase() === b.toUpperCase(), seed },
    ),
  ],
])("an instance that %s is lawful", async (_, laws) => {
  expect(await brokenAmong(laws)).toEqual([]);
});
