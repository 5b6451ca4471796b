import {
  allMonoid,
  anyMonoid,
  arrayEquality,
  arrayMonoid,
  arrayOrdering,
  bigintProductMonoid,
  bigintSumMonoid,
  combineEqualities,
  combineOrderings,
  dualMonoid,
  endoMonoid,
  equalityBy,
  equalityFromOrdering,
  firstMonoid,
  firstSemigroup,
  lastMonoid,
  lastSemigroup,
  maxMonoid,
  maxSemigroup,
  minMonoid,
  minSemigroup,
  naturalOrdering,
  optionEquality,
  optionMonoid,
  optionOrdering,
  orderingBy,
  productMonoid,
  recordEquality,
  recordMonoid,
  resultEquality,
  resultOrdering,
  reverseOrdering,
  sameValue,
  stringMonoid,
  sumMonoid,
  tupleEquality,
  tupleMonoid,
  tupleOrdering,
} from "@wend/kernel";
import {
  arbitraryOption,
  arbitraryResult,
  equalityLaws,
  monoidLaws,
  orderingLaws,
  registerLaws,
  semigroupLaws,
  structurallyEqual,
} from "@wend/laws";
import fc from "fast-check";
import { describe, test } from "vitest";

const seed = 2026;
const small = fc.integer({ min: -3, max: 3 });
const word = fc.constantFrom("", "a", "b", "ab", "B");
const byLength = orderingBy((text) => text.length);
const few = (value) => fc.array(value, { maxLength: 2 });

describe.each([
  ["sum", sumMonoid, fc.integer()],
  ["product", productMonoid, small],
  ["bigint sum", bigintSumMonoid, fc.bigInt()],
  ["bigint product", bigintProductMonoid, fc.bigInt()],
  ["string", stringMonoid, fc.string()],
  ["all", allMonoid, fc.boolean()],
  ["any", anyMonoid, fc.boolean()],
  ["min", minMonoid, fc.double()],
  ["max", maxMonoid, fc.double()],
  ["array", arrayMonoid(), fc.array(small)],
  ["first", firstMonoid(), arbitraryOption(small)],
  ["last", lastMonoid(), arbitraryOption(small)],
  ["option", optionMonoid(arrayMonoid()), arbitraryOption(few(small))],
  ["dual", dualMonoid(stringMonoid), fc.string()],
  ["endo", endoMonoid(), fc.func(small), (f, g) => [-1, 0, 1].every((n) => f(n) === g(n))],
  ["record", recordMonoid({ n: sumMonoid, text: stringMonoid }), fc.record({ n: small, text: word })],
  ["tuple", tupleMonoid(sumMonoid, arrayMonoid()), fc.tuple(small, few(small))],
])("the %s monoid", (_, monoid, value, equals) => registerLaws(test, monoidLaws(monoid, { value, equals, seed })));

describe.each([
  ["min", minSemigroup(byLength)],
  ["max", maxSemigroup(byLength)],
  ["first", firstSemigroup()],
  ["last", lastSemigroup()],
])("the %s semigroup", (_, semigroup) => registerLaws(test, semigroupLaws(semigroup, { value: word, seed })));

describe.each([
  ["natural", naturalOrdering, word],
  ["reverse", reverseOrdering(naturalOrdering), small],
  ["combined", combineOrderings(byLength, naturalOrdering), word],
  ["array", arrayOrdering(naturalOrdering), few(small)],
  ["tuple", tupleOrdering(byLength, naturalOrdering), fc.tuple(word, small)],
  ["option", optionOrdering(byLength), arbitraryOption(word)],
  ["result", resultOrdering(byLength, naturalOrdering), arbitraryResult(word, small)],
])("the %s ordering", (_, compare, value) => {
  registerLaws(test, [
    ...orderingLaws(compare, { value, seed }),
    ...equalityLaws(equalityFromOrdering(compare), { value, seed }),
  ]);
});

describe.each([
  ["sameValue", sameValue, fc.constantFrom(0, -0, Number.NaN, "0", undefined, null)],
  [
    "combined",
    combineEqualities(
      equalityBy(Math.abs),
      equalityBy((n) => n > 1),
    ),
    small,
  ],
  ["array", arrayEquality(), few(fc.boolean())],
  ["tuple", tupleEquality(equalityBy(Math.abs), sameValue), fc.tuple(small, fc.boolean())],
  ["record", recordEquality({ n: sameValue }), fc.record({ n: small, other: small })],
  ["option", optionEquality(), arbitraryOption(small)],
  ["result", resultEquality(), arbitraryResult(small, small)],
  [
    "structural",
    structurallyEqual,
    fc.anything({ values: [fc.boolean()], maxDepth: 1, maxKeys: 1, withMap: true, withSet: true }),
  ],
])("the %s equality", (_, equal, value) => registerLaws(test, equalityLaws(equal, { value, seed })));
