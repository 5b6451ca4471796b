import { arrays } from "@wend/array";
import { concurrently, concurrentlyUntil, sequentially } from "@wend/async";
import { find } from "@wend/container";
import {
  defineTraversable,
  foldM,
  layer,
  map,
  nest,
  pinElement,
  singletons,
  toArray,
  traverse,
  traverseVoid,
} from "@wend/core";
import { focus } from "@wend/focus";
import { iterables } from "@wend/iterable";
import { MutationError, some } from "@wend/kernel";
import { LinkedQueue, queues } from "@wend/queue";
import { records } from "@wend/record";
import { allErrors, err, firstError, ok } from "@wend/result";
import { trees } from "@wend/tree";
import { describe, expect, test } from "vitest";
import { effects, failureOf } from "./effects.fixture.js";
import { endless } from "./endless.fixture.js";

const isNumber = (value) => typeof value === "number";

/** Each combinator, around a shape and around one of its containers. */
const combinators = Object.entries({
  pinElement: [(shape) => pinElement(shape, isNumber), (source) => source],
  "nest, as the outer shape": [(shape) => nest(shape, singletons), (source) => source],
  "nest, as the inner shape": [(shape) => nest(records, shape), (source) => ({ part: source })],
  "pinElement of a nest": [(shape) => pinElement(nest(arrays, shape), isNumber), (source) => [source]],
  "focus, as an inner step": [(shape) => focus("part", shape), (source) => ({ part: source })],
  defineTraversable: [(shape) => defineTraversable(shape), (source) => source],
}).map(([name, [around, holding]]) => ({ name, around, holding }));

describe.each(combinators)("$name", ({ name, around, holding }) => {
  const lazy = around(iterables);

  test.each(effects.filter((e) => e.limit || (e.failFast && !e.eager)))(
    "ends an endless source, and closes it: $name",
    async (e) => {
      const source = endless();
      const f = (n) => (n === 3 ? e.fail("bad") : e.succeed(n));
      expect((await e.run(traverseVoid(lazy, e.effect, holding(source), f))).ok).toBe(false);
      expect(source.closed).toBe(1);
    },
  );

  test("ends an endless source in a search and in an async fold", async () => {
    const [searched, folded] = [endless(), endless()];
    expect(find(lazy, holding(searched), (n) => n === 3)).toEqual(some(3));
    await expect(foldM(lazy, sequentially, holding(folded), 0, () => Promise.reject("bad"))).rejects.toBe("bad");
    expect([searched.closed, folded.closed]).toEqual([1, 1]);
  });

  test("guards a mutable source, or works on a snapshot of it", () => {
    const queue = LinkedQueue.of(1, 2);
    const shape = around(queues);
    expect(() => find(shape, holding(queue), () => queue.enqueue(3))).toThrow(MutationError);
    const mapping = () =>
      toArray(
        shape,
        map(shape, holding(queue), (n) => queue.enqueue(3) ?? n),
      );
    if (/inner|of a nest/.test(name)) expect(mapping()).toEqual([1, 2]);
    else expect(mapping).toThrow(MutationError);
  });

  test("takes a tree deeper than the stack", () => {
    let tree = { value: 0, children: [] };
    for (let value = 1; value < 15_000; value++) tree = { value, children: [tree] };
    const shape = around(trees);
    expect(toArray(shape, traverse(shape, firstError, holding(tree), ok).value)).toHaveLength(15_000);
  });
});

test("pinElement checks the elements that it pulls", async () => {
  const pinned = pinElement(iterables, isNumber);
  await expect(traverseVoid(pinned, sequentially, [1, "x"].values(), String)).rejects.toThrow('at [1], got "x"');
});

describe.each(effects.filter((e) => e.async && e.lists))("$name", (e) => {
  test("ends an endless source at an exception, and closes it", async () => {
    const source = endless();
    const f = (n) => (n === 3 ? Promise.reject("bad") : e.succeed(n));
    expect(await failureOf(e, () => traverseVoid(iterables, e.effect, source, f))).toBe("bad");
    expect(source.closed).toBe(1);
  });
});

test("a layer lists a pulled source's errors in its order, with their paths", async () => {
  const source = { a: [3000, 1].values(), b: Array.from({ length: 2100 }, (_, i) => i + 2).values() };
  const f = async (n) =>
    n === 3000 ? new Promise((resolve) => setTimeout(resolve, 5, err(n))) : n === 2100 ? err(n) : ok(n);
  expect(
    (await traverseVoid(nest(records, iterables), layer(concurrently({ concurrency: 2 }), allErrors), source, f))
      .issues,
  ).toEqual([
    { path: ["a", 0], error: 3000 },
    { path: ["b", 2098], error: 2100 },
  ]);
  await expect(
    traverseVoid(nest(records, iterables), concurrentlyUntil(firstError), { a: [1].values() }, async () => 7),
  ).rejects.toThrow("at a[0], got 7");
});
