import { applicativeLaws, LawError, traversableLaws } from "@wend/laws";
import fc from "fast-check";
import * as A from "fp-ts/lib/Array.js";
import * as M from "fp-ts/lib/Map.js";
import * as NEA from "fp-ts/lib/NonEmptyArray.js";
import * as O from "fp-ts/lib/Option.js";
import * as R from "fp-ts/lib/Record.js";
import * as S from "fp-ts/lib/string.js";
import * as These from "fp-ts/lib/These.js";
import * as Tuple from "fp-ts/lib/Tuple.js";
import { describe, expect, test } from "vitest";
import * as fantasyLand from "./fantasy-land.js";
import * as fp from "./fp-ts.js";

const settings = { seed: 2026, numRuns: 30 };

async function broken(laws) {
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

const brokenInFp = (instance, container = (element) => fc.array(element)) =>
  broken(traversableLaws(fp.fromTraversable(instance), { container, ...settings }));

/** Traversals of a list, in terms of a lawful `run` and the effect's `map`. */
const faults = Object.entries({
  "reverses the list": (run, _, list, f) => run(list.toReversed(), f),
  "runs its effects backwards": (run, map, list, f) => map(run(list.toReversed(), f), (all) => all.toReversed()),
  "misplaces values": (run, map, list, f) => map(run(list, f), (all) => [...all.slice(1), ...all.slice(0, 1)]),
  "repeats effects": (run, map, list, f) => map(run([...list, ...list], f), (all) => all.slice(list.length)),
  "drops an element": (run, _, list, f) => run(list.slice(1), f),
  "drops a value": (run, map, list, f) => map(run(list, f), (all) => all.slice(1)),
  "keeps the old values": (run, map, list, f) => map(run(list, f), () => list),
  "empties its source": (run, _, list, f) => run(list.splice(0), f),
  "gives nothing": () => undefined,
});
const callsTwice = ["calls back twice", (run, _, list, f) => run(list, (a) => f(a) && f(a))];

describe("fp-ts", () => {
  const lawful = A.TraversableWithIndex;
  const faulty = (fault) => (F) => (list, f) => fault(lawful.traverse(F), F.map, list, f);

  test.each([...faults, callsTwice])("a traverse that %s fails", async (_, fault) => {
    expect(await brokenInFp({ ...lawful, traverse: faulty(fault) })).toEqual([
      "Traversable: its own traverse agrees with open",
    ]);
  });

  test.each(faults.filter(([name]) => name !== "empties its source"))("a sequence that %s fails", async (_, fault) => {
    const sequence = (F) => (list) => faulty(fault)(F)(list, (result) => result);
    expect(await brokenInFp({ ...lawful, sequence })).toEqual(["Traversable: its own sequence agrees with open"]);
  });

  test.each(
    Object.entries({
      traverseWithIndex: (F) => (list, f) => lawful.traverseWithIndex(F)(list, (i, a) => f(i + 1, a)),
      mapWithIndex: (list, f) => list.map((a, i) => f(i + 1, a)),
      reduce: (list, ...rest) => lawful.reduce(list.slice(1), ...rest),
      reduceRight: (list, ...rest) => lawful.reduceRight(list.toReversed(), ...rest),
      reduceRightWithIndex: (list, initial, f) => lawful.reduceRight(list, initial, (a, b) => f(0, a, b)),
      foldMap: (monoid) => (list, f) => lawful.foldMap(monoid)(list.toReversed(), f),
      foldMapWithIndex: (monoid) => (list, f) => lawful.foldMap(monoid)(list, (a) => f(0, a)),
    }),
  )("a wrong %s fails", async (name, member) => {
    expect(await brokenInFp({ ...lawful, [name]: member })).toEqual([expect.stringContaining(`its own ${name} `)]);
  });

  const entries = (element) => fc.array(fc.tuple(fc.constantFrom(..."cab"), element));
  test.each([
    ["Array", lawful, undefined],
    ["NonEmptyArray", NEA.TraversableWithIndex, (element) => fc.array(element, { minLength: 1 })],
    ["Option", O.Traversable, (element) => fc.option(element.map(O.some), { nil: O.none })],
    ["Map", M.getTraversableWithIndex(S.Ord), (element) => entries(element).map((list) => new Map(list))],
    ["Record", R.TraversableWithIndex, (element) => entries(element).map(Object.fromEntries)],
    ["These", These.Traversable, (element) => element.map((a) => These.both("kept", a))],
    ["Tuple", Tuple.Traversable, (element) => element.map((a) => [a, "kept"])],
    ["instance with only map and reduce", { map: lawful.map, reduce: lawful.reduce }, undefined],
  ])("a lawful %s passes", async (_, instance, container) => {
    expect(await brokenInFp(instance, container)).toEqual([]);
  });
});

describe("Fantasy Land", () => {
  const map = (result, f) => result["fantasy-land/map"](f);
  const append = (list) => (value) => [...list, value];

  function brokenWith(traversal) {
    class Bag {
      constructor(items) {
        this.items = items;
      }
      "fantasy-land/map"(f) {
        return new Bag(this.items.map(f));
      }
      "fantasy-land/reduce"(f, initial) {
        return this.items.reduce(f, initial);
      }
    }
    if (traversal) {
      Bag.prototype["fantasy-land/traverse"] = function (type, f) {
        const run = (list, g) =>
          list.reduce((done, a) => g(a)["fantasy-land/ap"](map(done, append)), type["fantasy-land/of"]([]));
        const result = traversal(run, map, this.items, f);
        return result && map(result, (items) => new Bag(items));
      };
    }
    const container = (element) => fc.array(element).map((items) => new Bag(items));
    return broken(traversableLaws(fantasyLand.fromTraversable(), { container, ...settings }));
  }

  test.each([...faults, callsTwice])("a traverse that %s fails", async (_, fault) => {
    expect(await brokenWith(fault)).toEqual(["Traversable: its own traverse agrees with open"]);
  });

  test("a lawful traverse passes, and so does a container with none", async () => {
    expect(await brokenWith((run, _, list, f) => run(list, f))).toEqual([]);
    expect(await brokenWith(undefined)).toEqual([]);
  });
});

describe.each([
  ["of", { of: (value) => [value, value] }],
  ["map", { map: (list, f) => list.map(f).reverse() }],
  ["ap", { ap: (fs, list) => A.Applicative.ap(fs, list.slice(0, 1)) }],
])("an Applicative with a wrong %s", (_, wrong) => {
  const instance = { ...A.Applicative, ...wrong };
  const lists = (value) => fc.array(value, { maxLength: 3 });
  // With a branching `of`, this law would make 2 ** 100,000 outcomes.
  const small = (laws) => laws.filter(({ name }) => !name.endsWith("stack safety"));

  test("fails as an fp-ts instance", async () => {
    const laws = applicativeLaws(fp.fromApplicative(instance), { result: lists, ...settings });
    expect(await broken(small(laws))).not.toEqual([]);
  });

  test("fails as a Fantasy Land type, which passes without the fault", async () => {
    const brokenAs = ({ of, map, ap }) => {
      const wrap = (list) => ({
        list,
        "fantasy-land/map": (f) => wrap(map(list, f)),
        "fantasy-land/ap": (first) => wrap(ap(first.list, list)),
      });
      const effect = fantasyLand.fromApplicative({ "fantasy-land/of": (value) => wrap(of(value)) });
      const options = { result: (value) => lists(value).map(wrap), run: ({ list }) => list, ...settings };
      return broken(small(applicativeLaws(effect, options)));
    };
    expect(await brokenAs(instance)).not.toEqual([]);
    expect(await brokenAs(A.Applicative)).toEqual([]);
  });
});
