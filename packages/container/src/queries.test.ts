import { arrays } from "@wend/array";
import { runTask, sequentially, sequentialTasks } from "@wend/async";
import {
  allPass,
  anyPass,
  append,
  atMostOne,
  bindShape,
  concat,
  concatMap,
  count,
  dropWhile,
  elementAt,
  everyM,
  exactlyTwo,
  exists,
  existsM,
  find,
  findM,
  findMap,
  foldResult,
  foldUntil,
  forEach,
  fromArray,
  intercalate,
  maximum,
  maximumBy,
  maxMeasure,
  minimum,
  minimumBy,
  nonePass,
  product,
  rightPad,
  sum,
} from "@wend/container";
import { runState, withState } from "@wend/control";
import { iterables, strings } from "@wend/iterable";
import { AbsentError, arrayMonoid, err, none, ok, orderingBy, proceed, some, stop, stringMonoid } from "@wend/kernel";
import { maps, sets } from "@wend/map";
import { someIf } from "@wend/option";
import { LinkedQueue, queues } from "@wend/queue";
import { records } from "@wend/record";
import { firstError } from "@wend/result";
import { expect, test, vi } from "vitest";
import * as container from "./index.js";

const big = (n) => n > 1;
const length = (word) => word.length;
const Arrays = bindShape(arrays);

test.each([
  ["size", [], 0],
  ["isEmpty", [], true],
  ["isNonEmpty", [], false],
  ["count", [big], 0],
  ["includes", [undefined], false],
  ["exists", [big], false],
  ["every", [big], true],
  ["allTrue", [], true],
  ["anyTrue", [], false],
  ["anyPass", [1], false],
  ["allPass", [1], true],
  ["nonePass", [1], true],
  ["find", [big], none],
  ["findEntry", [big], none],
  ["findMap", [some], none],
  ["elementAt", [0], none],
  ["minimum", [], none],
  ["maximum", [], none],
  ["minimumBy", [length], none],
  ["maximumBy", [length], none],
  ["maxMeasure", [length], 0],
  ["maxMeasure", [length, -1], -1],
  ["sum", [], 0],
  ["product", [], 1],
  ["foldUntil", [1, stop, String], "1"],
  ["foldResult", [1, err], ok(1)],
  ["filterToArray", [big], []],
  ["takeWhile", [big], []],
  ["dropWhile", [big], []],
  ["atMostOne", [], ok(none)],
  ["exactlyOne", [], err("too few")],
  ["exactlyTwo", [], err("too few")],
  ["rightPad", [0], []],
  ["concatMap", [Array], []],
  ["concat", [], []],
  ["fromArray", [], []],
])("%s of an empty container with %j gives %j", (name, rest, expected) => {
  expect(Arrays[name]([], ...rest)).toStrictEqual(expected);
});

test.each([
  ["find", [big], some(2), 3],
  ["findEntry", [big], some([2, 2]), 3],
  ["findMap", [(n) => someIf(n > 1, -n)], some(-2), 3],
  ["elementAt", [4], some(4), 5],
  ["exists", [big], true, 3],
  ["every", [(n) => n < 2], false, 3],
  ["includes", [3], true, 4],
  ["isEmpty", [], false, 1],
  ["allTrue", [], false, 1],
  ["anyTrue", [], true, 2],
  ["takeWhile", [(n) => n < 2], [0, 1], 3],
  ["atMostOne", [], err("too many"), 2],
  ["exactlyOne", [], err("too many"), 2],
  ["exactlyTwo", [], err("too many"), 3],
  ["foldUntil", [0, (total, n) => (n > 2 ? stop(total) : proceed(total + n)), () => "finished"], 3, 4],
  ["foldResult", [0, (total, n) => (n > 2 ? err(total) : ok(total + n))], err(3), 4],
])("%s stops early on an endless iterable, and closes it", (name, rest, expected, pulls) => {
  let pulled = 0;
  const close = vi.fn(() => ({ done: true }));
  const naturals = { [Symbol.iterator]: () => ({ next: () => ({ value: pulled++ }), return: close }) };
  expect(bindShape(iterables)[name](naturals, ...rest)).toStrictEqual(expected);
  expect([pulled, close.mock.calls.length]).toEqual([pulls, 1]);
});

test.each([
  ["find", [() => true]],
  ["findEntry", [() => true]],
  ["findMap", [some]],
  ["elementAt", [0]],
  ["minimum", []],
  ["maximum", []],
  ["minimumBy", [Number]],
  ["maximumBy", [Number]],
])("%s has a twin that gives the value or throws", (name, rest) => {
  expect(Arrays[`${name}OrThrow`]([2, 1, 3], ...rest)).toEqual(Arrays[name]([2, 1, 3], ...rest).value);
  expect(() => Arrays[`${name}OrThrow`]([], ...rest)).toThrow(AbsentError);
});

test("the first of tied elements wins, and each is measured once", () => {
  const words = ["bb", "a", "cc", "d"];
  const measure = vi.fn(length);
  expect([minimumBy(arrays, words, measure), maximumBy(arrays, words, measure)]).toEqual([some("a"), some("bb")]);
  expect(measure).toHaveBeenCalledTimes(8);
  expect([minimum(arrays, words, orderingBy(length)), maximum(arrays, words, orderingBy(length))]).toEqual([
    some("a"),
    some("bb"),
  ]);
  expect(maxMeasure(arrays, [-5, -2], (n) => n)).toBe(-2);
});

test("undefined is an element like any other", () => {
  expect([
    find(arrays, [undefined], () => true),
    elementAt(arrays, [undefined], 0),
    atMostOne(arrays, [undefined]).value,
  ]).toEqual(new Array(3).fill(some(undefined)));
  expect([exactlyTwo(arrays, [undefined, 1]), exactlyTwo(arrays, [1]), elementAt(arrays, [1], -1)]).toEqual([
    ok([undefined, 1]),
    err("too few"),
    none,
  ]);
});

test("callbacks get keys, in order, and a truthy return does not stop forEach", () => {
  const source = { b: 1, a: 2, c: 1 };
  const seen = [];
  forEach(records, source, (n, key) => seen.push(key + n));
  expect(seen).toEqual(["b1", "a2", "c1"]);
  const small = vi.fn((n) => n < 2);
  expect(dropWhile(records, source, small)).toEqual([2, 1]);
  expect(small.mock.calls).toEqual([
    [1, "b"],
    [2, "a"],
  ]);
  expect([product(records, source, (n) => n + 1), count(records, source, (_, key) => key > "a")]).toEqual([12, 2]);
  expect([intercalate(arrays, arrayMonoid(), [[1], [], [2]], [0]), intercalate(arrays, stringMonoid, [], ",")]).toEqual(
    [[1, 0, 0, 2], ""],
  );
});

test("a value meets a container of predicates, up to the one that decides", () => {
  const last = vi.fn();
  expect([anyPass(arrays, [big, last], 2), allPass(arrays, [big, last], 0), nonePass(arrays, [big, last], 2)]).toEqual([
    true,
    false,
    false,
  ]);
  expect(last).not.toHaveBeenCalled();
});

test.each([
  ["firstError", firstError, (result) => result.value],
  ["withState", withState, (state) => runState(state, 0)[1]],
  ["sequentially", sequentially, (promise) => promise],
  ["sequentialTasks", sequentialTasks, runTask],
])("searches with %s stop at the element that decides", async (_, monad, run) => {
  const ask = vi.fn((n) => monad.of(n > 1));
  const answers = async (list) => [
    await run(findM(arrays, monad, list, ask)),
    await run(existsM(arrays, monad, list, ask)),
    await run(everyM(arrays, monad, list, ask)),
  ];
  expect([await answers([]), await answers([1, 2, 3])]).toEqual([
    [none, false, true],
    [some(2), true, false],
  ]);
  expect(ask.mock.calls.map(([n]) => n)).toEqual([1, 2, 1, 2, 1]);
});

test("building gives new containers, and keeps arrays as elements", () => {
  const source = [[1]];
  expect(fromArray(arrays, source)).not.toBe(source);
  expect([
    append(arrays, source, [[2]]),
    append(sets, new Set([1]), new Set([1, 2])),
    concatMap(strings, "ab", (c) => c + c),
  ]).toEqual([[[1], [2]], new Set([1, 2]), "aabb"]);
  expect(rightPad(arrays, [[], [undefined, 1]], 0)).toEqual([
    [0, 0],
    [undefined, 1],
  ]);
});

test("mistakes are named", () => {
  expect(() => sum(records, { a: "1" })).toThrow('Expected a number at a, got "1"');
  expect(() => exists(arrays, [1], async () => false)).toThrow("Expected a boolean at [0], got Promise");
  expect(() => findMap(arrays, [1], (n) => n)).toThrow("Expected an Option at [0], got 1");
  expect(() => foldUntil(arrays, [1], 0, (n) => n, String)).toThrow("proceed(...) or stop(...)");
  expect(() => foldResult(arrays, [1], 0, some)).toThrow("Expected a Result");
  expect(() => minimum(arrays, [1, Number.NaN])).toThrow("got NaN");
  expect(() => elementAt(arrays, [1], 0.5)).toThrow("an integer position");
  expect(() => concat(arrays, [[], 1])).toThrow("Expected an array at [1], got 1");
  expect(() => fromArray(maps, [])).toThrow("a Buildable");
  expect(() => rightPad(records, { a: "text" }, 0)).toThrow("Expected an array at a");
});

test("bindShape binds every query", () => {
  expect(Object.keys(container).filter((name) => !(name in Arrays))).toEqual(["bindShape"]);
});

test("minimumWith and maximumWith take a comparator, and the first of a tie wins", () => {
  const byLength = (a, b) => a.length - b.length;
  const words = ["bb", "a", "cc", "d"];
  expect([Arrays.minimumWith(words, byLength), Arrays.maximumWithOrThrow(words, byLength)]).toEqual([some("a"), "bb"]);
  expect(() => Arrays.maximumWith(words)).toThrow("Expected a callback");
});

test("concatMap takes arrays for any shape, and concat a container of containers", () => {
  const queue = LinkedQueue.of(1, 2);
  expect(container.concatMap(queues, queue, (n) => [n, n])).toEqual(LinkedQueue.of(1, 1, 2, 2));
  expect(container.concatMap(sets, new Set([1]), (n) => [[n], -n])).toEqual(new Set([[1], -1]));
  expect(container.concat(queues, LinkedQueue.of(queue, queue))).toEqual(LinkedQueue.of(1, 2, 1, 2));
  expect(() => container.concat(queues, LinkedQueue.of(queue, 3))).toThrow("Expected a LinkedQueue at [1], got 3");
});
