import { none, some } from "@wend/kernel";
import { LinkedQueue } from "@wend/queue";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkAgainstModel, raise } from "../../tooling/src/model.fixture.js";

const value = fc.oneof(fc.nat(9), fc.constantFrom(undefined, Number.NaN, 0.5));
const front = (list) => (list.length ? some(list[0]) : none);
const run = (count) => Array.from({ length: count }, (_, i) => i);
const count = fc.constantFrom(0, 1, 7, 8, 9, 40, 300);

test("it behaves as an array does, with its invariant kept", () => {
  checkAgainstModel(
    () => ({ model: { a: [], b: [] }, real: { a: new LinkedQueue(), b: new LinkedQueue() } }),
    {
      enqueue: [[value], ({ a }, x) => void a.push(x), ({ a }, x) => a.enqueue(x)],
      enqueueAll: [[count], ({ a }, n) => void a.push(...run(n)), ({ a }, n) => a.enqueueAll(run(n))],
      fillOther: [[count], ({ b }, n) => void b.push(...run(n)), ({ b }, n) => b.enqueueAll(run(n))],
      dequeue: [[], ({ a }) => front(a.splice(0, 1)), ({ a }) => a.dequeue()],
      dequeueMany: [
        [count],
        ({ a }, n) => run(n).map(() => (a.length ? a.shift() : raise("AbsentError"))),
        ({ a }, n) => run(n).map(() => a.dequeueOrThrow()),
      ],
      peek: [[], ({ a }) => front(a), ({ a }) => a.peek()],
      clear: [[], ({ b }) => void b.splice(0), ({ b }) => b.clear()],
      filterInPlace: [
        [],
        ({ a }) => void a.splice(0, Infinity, ...a.filter((_, i) => i % 3)),
        ({ a }) => a.filterInPlace((_, i) => i % 3 > 0),
      ],
      transferTo: [
        [fc.constantFrom("a", "b"), fc.constantFrom("a", "b")],
        (model, from, to) => void model[to].push(...model[from].splice(0)),
        (real, from, to) => real[from].transferTo(real[to]),
      ],
    },
    (model, real) => {
      for (const name of ["a", "b"]) {
        real[name].checkInvariant();
        expect(`${real[name].size}: ${[...real[name]]}`).toBe(`${model[name].length}: ${model[name]}`);
      }
    },
  );
});

test("a failed operation changes nothing", () => {
  const queue = LinkedQueue.init(3, (i) => i);
  function* broken() {
    yield 9;
    raise("source");
  }
  expect(() => queue.enqueueAll(broken())).toThrow("source");
  expect(() => queue.filterInPlace((n) => n === 2 && raise("test"))).toThrow("test");
  expect(() => queue.transferTo([])).toThrow("Expected a LinkedQueue, got Array");
  expect(() => LinkedQueue.init(-1, String)).toThrow(RangeError);
  expect([...queue]).toEqual([0, 1, 2]);
});

test("it can enqueue itself, and drain may enqueue more", () => {
  const queue = LinkedQueue.of(1, 2);
  queue.enqueueAll(queue);
  const seen = [];
  queue.drain(
    (n) => queue.enqueue(seen.push(n) * 10),
    (n) => n < 20,
  );
  expect([seen, [...queue]]).toEqual([
    [1, 2, 1, 2, 10],
    [20, 30, 40, 50],
  ]);
});
