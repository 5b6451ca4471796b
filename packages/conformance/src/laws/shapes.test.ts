import { arrays } from "@wend/array";
import { comparisons, functions, monoids, nest, nestFunctors, predicates } from "@wend/core";
import { focus } from "@wend/focus";
import { iterables } from "@wend/iterable";
import { naturalOrdering, productMonoid, sumMonoid } from "@wend/kernel";
import {
  arbitraryBinaryTree,
  arbitraryOption,
  arbitraryResult,
  arbitraryTree,
  bitraversableLaws,
  contravariantLaws,
  foldableLaws,
  functorLaws,
  invariantLaws,
  nonEmptyLaws,
  registerLaws,
  traversableLaws,
  witherableLaws,
} from "@wend/laws";
import { arbitraryDictionary } from "@wend/laws/dictionary";
import { arbitraryHashQueue } from "@wend/laws/hash-queue";
import { arbitraryOptionArray } from "@wend/laws/option-array";
import { arbitraryLinkedQueue } from "@wend/laws/queue";
import { arbitraryZipper } from "@wend/laws/zipper";
import { maps } from "@wend/map";
import { associationLists, pairs } from "@wend/pair";
import { results } from "@wend/result";
import { trees } from "@wend/tree";
import fc from "fast-check";
import { describe, test } from "vitest";
import { range, shapes } from "../guarantees/shapes.fixture.js";

const seed = 2026;
const key = fc.oneof(fc.string(), fc.constantFrom("__proto__", "constructor", "1", "0"));
const entries = (element) => fc.array(fc.tuple(key, element));
const mapOf = (element) => entries(element).map((list) => new Map(list));

/** Where a shape's containers are more varied than its fixture makes them, or its laws have a restriction. */
const special = {
  typedArrays: { element: fc.integer() },
  pinElement: { element: fc.integer() },
  records: { container: (element) => entries(element).map(Object.fromEntries) },
  maps: { container: mapOf },
  associationLists: { container: entries },
  // A Set merges equal results, so its laws hold for callbacks that keep elements distinct.
  sets: { distinct: true },
  // A string joins results, so its laws hold for callbacks that give one code point.
  strings: { element: fc.constantFrom(..."abcdef😀é") },
  // A null result empties the container, so its laws hold for callbacks that give none.
  nullables: { element: fc.integer() },
  queues: { container: arbitraryLinkedQueue },
  hashQueues: { container: (element) => arbitraryHashQueue(key, element) },
  optionArrays: { element: arbitraryOption(fc.integer()) },
  presentValues: { container: arbitraryOptionArray },
  dictionaries: { container: (element) => arbitraryDictionary(naturalOrdering, key, element) },
  zippers: { container: (element) => arbitraryZipper(element, fc.nat(3)) },
  "a derived tree": { container: arbitraryTree },
  // An array or a plain object would be more nesting, so its laws hold for callbacks that give leaves.
  jsonLeaves: {
    element: fc.integer(),
    container: (leaf) => fc.anything({ values: [leaf], key, maxDepth: 3, maxKeys: 3 }),
  },
  // A callback's result may be absent, or no longer match, so their laws hold for callbacks that give neither.
  ifPresent: { element: fc.integer() },
  where: { element: fc.integer() },
  anywhere: {
    element: fc.integer(),
    container: (leaf) => fc.anything({ values: [leaf, fc.boolean()], key, maxDepth: 3, maxKeys: 3, withMap: true }),
  },
  nodes: { container: arbitraryTree },
  "nest(maps, arrays)": { container: (element) => mapOf(fc.array(element, { maxLength: 3 })) },
};

describe.each(shapes)("$name", (s) => {
  const list = (element) => fc.array(element, { minLength: s.least, maxLength: s.elements(10).length });
  const tree = /binaryTrees$/i.test(s.name) ? arbitraryBinaryTree : /trees$/i.test(s.name) && arbitraryTree;
  const options = {
    container: tree || ((element) => list(element).map(s.make)),
    large: s.elements(2).length === 2 ? (size) => s.make(range(size).map(s.element)) : undefined,
    seed,
    ...special[s.name],
  };
  registerLaws(test, [...traversableLaws(s.shape, options), ...functorLaws(s.shape, options)]);
  if (s.shape.filterable) registerLaws(test, witherableLaws(s.shape, options));
  if (s.shape.nonEmpty) registerLaws(test, nonEmptyLaws(s.shape, options));
});

describe("a focus on each kind of property, and on a shape alone", () => {
  const tag = Symbol("tag");
  for (const name of ["__proto__", 1, tag]) {
    const container = (element) =>
      element.map((value) => (name === 1 ? ["first", value] : { other: 0, [name]: value }));
    registerLaws(test, traversableLaws(focus(name), { container, seed }));
  }
  registerLaws(test, traversableLaws(focus(trees), { container: arbitraryTree, seed }));
  registerLaws(test, witherableLaws(focus(maps), { container: mapOf, seed }));
});

describe("iterables that are pulled", () => {
  const unsized = (element) =>
    fc.array(element, { maxLength: 4 }).map((list) => ({ [Symbol.iterator]: () => list.values() }));
  registerLaws(test, foldableLaws(iterables, { container: unsized, seed }));
  registerLaws(test, foldableLaws(focus(maps, iterables), { container: (element) => mapOf(unsized(element)), seed }));
  registerLaws(test, foldableLaws(nest(maps, iterables), { container: (element) => mapOf(unsized(element)), seed }));
  registerLaws(
    test,
    foldableLaws(nest(iterables, trees), { container: (element) => unsized(arbitraryTree(element)), seed }),
  );
});

describe.each([
  ["pairs", pairs, fc.tuple],
  ["results", results, (left, right) => arbitraryResult(right, left)],
  ["associationLists", associationLists, (left, right) => fc.array(fc.tuple(left, right))],
])("both sides of %s", (_, shape, container) => {
  registerLaws(test, bitraversableLaws(shape, { container, seed }));
});

describe("shapes that cannot be visited", () => {
  const check = () => fc.func(fc.boolean());
  registerLaws(test, functorLaws(functions, { container: (element) => fc.func(element), seed }));
  registerLaws(test, contravariantLaws(predicates, { container: check, run: (test, a) => test(a), seed }));
  registerLaws(test, contravariantLaws(comparisons, { container: () => fc.compareFunc(), seed }));
  const tryAll = (tests, a) => tests.map((test) => test(a));
  registerLaws(
    test,
    contravariantLaws(nestFunctors(arrays, predicates), { container: () => fc.array(check()), run: tryAll, seed }),
  );
  const tryMonoid = (monoid, a, b) => [monoid.empty, monoid.combine(a, b)];
  registerLaws(
    test,
    invariantLaws(monoids, { container: () => fc.constantFrom(sumMonoid, productMonoid), run: tryMonoid, seed }),
  );
});
