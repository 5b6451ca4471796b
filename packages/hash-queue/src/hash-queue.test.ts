import { HashQueue } from "@wend/hash-queue";
import { none, some } from "@wend/kernel";
import { mapOption, optionOrElse } from "@wend/option";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkAgainstModel, raise } from "../../tooling/src/model.fixture.js";

const key = fc.constantFrom(0, 1, 2, 3, Number.NaN, undefined, "__proto__", "1");
const value = fc.option(fc.nat(9), { nil: undefined });
const indexOf = (list, wanted) => list.findIndex(([own]) => Object.is(own, wanted));
const at = (list, i) => (list[i] ? some(list[i]) : none);
const take = (list, i) => (list[i] ? some(list.splice(i, 1)[0]) : none);
const valueIn = (entry) => mapOption(entry, ([, own]) => own);
const put = (list, end, entry) => list.splice(end === "Back" ? list.length : 0, 0, entry) && true;
const move = (end) => (list, k) =>
  valueIn(mapOption(take(list, indexOf(list, k)), (entry) => put(list, end, entry) && entry));
const replace = (list, k, v) => indexOf(list, k) >= 0 && list.splice(indexOf(list, k), 1, [k, v]) && true;

const lookups = {
  lookup: [[key], (list, k) => valueIn(at(list, indexOf(list, k)))],
  lookupAndRemove: [[key], (list, k) => valueIn(take(list, indexOf(list, k)))],
  lookupAndMoveToBack: [[key], move("Back")],
  lookupAndMoveToFront: [[key], move("Front")],
  first: [[], (list) => valueIn(at(list, 0))],
  firstEntry: [[], (list) => at(list, 0)],
  last: [[], (list) => valueIn(at(list, list.length - 1))],
  lastEntry: [[], (list) => at(list, list.length - 1)],
  dequeueFront: [[], (list) => valueIn(take(list, 0))],
  dequeueFrontEntry: [[], (list) => take(list, 0)],
  dequeueBack: [[], (list) => valueIn(take(list, list.length - 1))],
  dequeueBackEntry: [[], (list) => take(list, list.length - 1)],
};

const steps = {
  has: [[key], (list, k) => indexOf(list, k) >= 0],
  remove: [[key], (list, k) => take(list, indexOf(list, k)).some],
  removeOrThrow: [[key], (list, k) => void (take(list, indexOf(list, k)).some || raise("AbsentError"))],
  replace: [[key, value], replace],
  replaceOrThrow: [[key, value], (list, k, v) => void (replace(list, k, v) || raise("AbsentError"))],
  dropFront: [[fc.constantFrom(0, 1, 2, 99, -1)], (list, n) => void (n < 0 ? raise("RangeError") : list.splice(0, n))],
  dropBack: [[fc.nat(2)], (list, n) => void list.splice(Math.max(0, list.length - n))],
  ...lookups,
};
for (const [name, [parameters, model]] of Object.entries(lookups)) {
  steps[`${name}OrThrow`] = [parameters, (...all) => optionOrElse(model(...all), () => raise("AbsentError"))];
}
for (const end of ["Back", "Front"]) {
  const enqueue = (list, k, v) => indexOf(list, k) < 0 && put(list, end, [k, v]);
  steps[`enqueue${end}`] = [[key, value], enqueue];
  steps[`enqueue${end}OrThrow`] = [[key, value], (...all) => void (enqueue(...all) || raise("DuplicateKeyError"))];
  steps[`replaceOrEnqueue${end}`] = [[key, value], (...all) => void (replace(...all) || enqueue(...all))];
}

test("it behaves as a list of entries does, with its invariant kept", () => {
  const fill = [
    [fc.array(key)],
    (list, keys) => keys.map((k) => steps.enqueueBack[1](list, k, 0)),
    (queue, keys) => keys.map((k) => queue.enqueueBack(k, 0)),
  ];
  const byName = Object.entries(steps).map(([name, step]) => [name, [...step, (queue, ...all) => queue[name](...all)]]);
  checkAgainstModel(
    () => ({ model: [], real: new HashQueue() }),
    { ...Object.fromEntries(byName), fill, fillAgain: fill, fillOnceMore: fill },
    (list, queue) => {
      queue.checkInvariant();
      expect([queue.size, [...queue], [...queue.keys()], [...queue.values()]]).toEqual([
        list.length,
        list,
        list.map(([k]) => k),
        list.map(([, v]) => v),
      ]);
    },
  );
});

test("it grows and shrinks without losing its order", () => {
  const queue = HashQueue.from(new Array(1000).fill("x").entries());
  for (let k = 0; k < 1000; k++) {
    if (k % 100) queue.removeOrThrow(k);
    else queue.lookupAndMoveToFront(k);
    queue.checkInvariant();
  }
  expect([...queue.keys()]).toEqual([900, 800, 700, 600, 500, 400, 300, 200, 100, 0]);
});

test("keys compare as a Map's do", () => {
  const queue = HashQueue.from([[-0, "zero"]]);
  expect([queue.enqueueBack(0, "again"), [...queue.keys()]]).toEqual([false, [0]]);
  expect(() =>
    HashQueue.from([
      [1, 1],
      [1, 2],
    ]),
  ).toThrow("The key 1 is already there");
});

test("dequeueAll removes each entry before its callback, which may add more or throw", () => {
  const queue = HashQueue.from([
    ["a", 1],
    ["b", 2],
  ]);
  const seen = [];
  const visit = (n, k) => seen.push([k, queue.has(k)]) && (n === 1 ? queue.enqueueBack("c", 3) : raise("stop"));
  expect(() => queue.dequeueAll(visit)).toThrow("stop");
  expect([seen, [...queue]]).toEqual([
    [
      ["a", false],
      ["b", false],
    ],
    [["c", 3]],
  ]);
});
