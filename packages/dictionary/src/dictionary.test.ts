import { filter } from "@wend/core";
import { Dictionary, dictionaries } from "@wend/dictionary";
import { DuplicateKeyError, some } from "@wend/kernel";
import { fromNullable } from "@wend/option";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkAgainstModel, raise } from "../../tooling/src/model.fixture.js";

const ascending = (a, b) => a - b;
const range = (from, count, step = 1) => Array.from({ length: count }, (_, i) => from + i * step);
const numbered = (compare, keys) =>
  Dictionary.from(
    compare,
    keys.map((k) => [k, k]),
  );
const sorted = (map) => [...map].sort(([a], [b]) => a - b);

const key = fc.integer({ min: -1, max: 1500 });
const bound = key.map((k) => k / 2);
const many = fc.tuple(key, fc.constantFrom(5, 40, 1200), fc.constantFrom(1, -1, 3)).map((run) => range(...run));
const changing =
  (change) =>
  (real, ...all) => {
    real.before = real.now;
    real.now = change(real.now, ...all);
  };
const editing =
  (edit) =>
  (model, ...all) => {
    model.before = new Map(model.now);
    edit(model.now, ...all);
  };

test("it behaves as a sorted Map does, with its invariant and its old versions kept", () => {
  checkAgainstModel(
    () => ({
      model: { now: new Map(), before: new Map() },
      real: { now: Dictionary.empty(ascending), before: Dictionary.empty(ascending) },
    }),
    {
      set: [
        [key, fc.option(fc.nat(2), { nil: undefined })],
        editing((map, k, v) => map.set(k, v)),
        changing((d, k, v) => d.set(k, v)),
      ],
      setMany: [
        [many],
        editing((map, keys) => keys.map((k) => map.set(k, 1))),
        changing((d, keys) => keys.reduce((next, k) => next.set(k, 1), d)),
      ],
      removeMany: [
        [many],
        editing((map, keys) => keys.map((k) => map.delete(k))),
        changing((d, keys) => keys.reduce((next, k) => next.remove(k), d)),
      ],
      filter: [
        [],
        editing((map) => [...map.keys()].map((k) => k % 5 || map.delete(k))),
        changing((d) => filter(dictionaries, d, (_, k) => k % 5 !== 0)),
      ],
      mergeSkewed: [
        [many, fc.boolean()],
        editing((map, keys, flip) =>
          keys.map((k) => map.set(k, map.has(k) ? (flip ? `${k}|${map.get(k)}` : `${map.get(k)}|${k}`) : k)),
        ),
        changing((d, keys, flip) =>
          (flip ? [numbered(ascending, keys), d] : [d, numbered(ascending, keys)]).reduce((a, b) =>
            a.mergeSkewed(b, (x, y) => `${x}|${y}`),
          ),
        ),
      ],
      get: [[key], ({ now }, k) => (now.has(k) ? now.get(k) : raise("AbsentError")), ({ now }, k) => now.getOrThrow(k)],
      rank: [[bound], ({ now }, k) => [...now.keys()].filter((own) => own < k).length, ({ now }, k) => now.rank(k)],
      nth: [[key], ({ now }, i) => fromNullable(sorted(now)[i]), ({ now }, i) => now.nth(i)],
      range: [
        [
          fc.record(
            { atLeast: bound, above: bound, atMost: bound, below: bound, descending: fc.boolean() },
            { requiredKeys: [] },
          ),
        ],
        ({ now }, b) => {
          const within = sorted(now).filter(([k]) => !(k < b.atLeast || k <= b.above || k > b.atMost || k >= b.below));
          return String(b.descending ? within.reverse() : within);
        },
        ({ now }, bounds) => String([...now.range(bounds)]),
      ],
      symmetricDiff: [
        [],
        ({ before, now }) =>
          sorted(new Map([...before, ...now]))
            .filter(([k]) => before.has(k) !== now.has(k) || before.get(k) !== now.get(k))
            .map(([k]) => [k, before.has(k) ? (now.has(k) ? "both" : "left") : "right", before.get(k), now.get(k)])
            .join(" "),
        ({ before, now }) => [...before.symmetricDiff(now)].map((d) => [d.key, d.side, d.left, d.right]).join(" "),
      ],
    },
    (model, real) => {
      real.now.checkInvariant();
      for (const version of ["now", "before"]) expect(String([...real[version]])).toBe(String(sorted(model[version])));
    },
    { numRuns: 60, maxCommands: 30 },
  );
});

test("a range is right when its bound is no key", () => {
  const d = numbered(ascending, [-2, -1, 0, 1, 3]);
  expect([...d.range({ atMost: 0.5 })].map(([k]) => k)).toEqual([-2, -1, 0]);
  expect([...d.range({ above: 9 })]).toEqual([]);
  expect(() => d.range({ to: 1 })).toThrow('atMost, below or descending, got "to"');
});

test.each([
  ["NaN", () => Number.NaN],
  ["a boolean", (a, b) => a > b],
  ["text", () => "1"],
  ["nothing", () => {}],
])("a comparator that gives %s is an error, even for the first key", (_, compare) => {
  expect(() => Dictionary.empty(compare).set(1, 1)).toThrow("Expected a number from comparing 1 with 1");
  expect(() => numbered(compare, [1])).toThrow("Expected a number from comparing");
});

test("a key that cannot be compared leaves the Dictionary as it was", () => {
  const d = numbered(ascending, [1, 2]);
  for (const method of ["set", "get", "remove", "rank"]) expect(() => d[method]("x", 0)).toThrow('with "x", got NaN');
  expect([...d.keys()]).toEqual([1, 2]);
});

test("two Dictionaries must be in one order to be merged, and disjoint if that is asked", () => {
  const d = numbered(ascending, [1, 2]);
  expect([...d.mergeDisjointOrThrow(numbered((a, b) => a - b, [0, 3])).keys()]).toEqual([0, 1, 2, 3]);
  expect(() => d.mergeDisjointOrThrow(numbered(ascending, [2]))).toThrow(DuplicateKeyError);
  expect(() =>
    d.merge(
      numbered((a, b) => b - a, [1, 2]),
      some,
    ),
  ).toThrow("keys ascend by the same comparator");
  expect(() => d.merge(d, () => 1)).toThrow("Expected an Option at [1], got 1");
});

test("unzip splits pairs, and a repeated key takes its last value", () => {
  const pairs = Dictionary.from(ascending, [
    [2, ["old", 0]],
    [1, ["a", 1]],
    [2, ["b", 2]],
  ]);
  expect(pairs.unzip().map((half) => [...half.values()])).toEqual([
    ["a", "b"],
    [1, 2],
  ]);
});
