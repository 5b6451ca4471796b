import { createRequire } from "node:module";
import { join } from "node:path";
import { arrays, zipped } from "@wend/array";
import { nest, sequence, toArray, traverse } from "@wend/core";
import { Dictionary } from "@wend/dictionary";
import { naturalOrdering, none, some } from "@wend/kernel";
import { allPresent } from "@wend/option";
import { OptionArray } from "@wend/option-array";
import { LinkedQueue, queues } from "@wend/queue";
import { allErrors, err } from "@wend/result";
import { expect, test } from "vitest";
import { entryPoints, root } from "./workspace.js";

// The CommonJS build is a second copy beside the source that the tests import.
const other = (name) => createRequire(import.meta.url)(join(root, "packages", name));

test("two copies of Wend share shapes, effects, data and errors", () => {
  expect(other("core").traverse).not.toBe(traverse);
  const shape = nest(other("record").records, other("array").arrays);
  const inner = (row) => other("core").traverse(arrays, other("result").allErrors, row, err);
  expect(traverse(shape, allErrors, { a: [[7]] }, inner).issues).toEqual([{ path: ["a", 0, 0], error: 7 }]);
  expect(sequence(arrays, allPresent, [other("option").none])).toEqual({ some: false });
  expect(sequence(arrays, zipped, [other("array").zipped.of(0), [1, 2]])).toEqual([
    [0, 1],
    [0, 2],
  ]);
  expect(() => traverse(shape, allErrors, { a: 1 }, err)).toThrow("Expected an array at a, got 1");
});

test("two copies of Wend share data structures", () => {
  const [theirs, ours] = [other("queue").LinkedQueue.init(20, String), new LinkedQueue()];
  expect(toArray(queues, theirs)).toHaveLength(20);
  theirs.transferTo(ours);
  expect([theirs.size, ours.size]).toEqual([0, 20]);
  const slots = OptionArray.fromValues([1, 2]);
  slots.blit(new (other("option-array").OptionArray)(1));
  expect([...slots]).toEqual([none, some(2)]);
  const [mine, yours] = [Dictionary, other("dictionary").Dictionary].map((type, i) =>
    type.from(naturalOrdering, [[i, i]]),
  );
  expect([...mine.mergeDisjointOrThrow(yours).keys()]).toEqual([0, 1]);
});

test.each(entryPoints.filter(({ specifier }) => /^@wend\/(?!interop|laws)/.test(specifier)))(
  "the classes of $specifier keep their names once built",
  ({ built }) => {
    const classes = Object.entries(createRequire(import.meta.url)(`${built}.cjs`)).filter(([name]) =>
      /^[A-Z][a-z]/.test(name),
    );
    expect(classes.map(([, type]) => type.name)).toEqual(classes.map(([name]) => name));
  },
);
