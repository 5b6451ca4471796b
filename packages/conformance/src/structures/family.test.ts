import assert from "node:assert";
import { setImmediate as tick } from "node:timers/promises";
import { inspect } from "node:util";
import { Dictionary } from "@wend/dictionary";
import { HashQueue } from "@wend/hash-queue";
import { naturalOrdering, none, some } from "@wend/kernel";
import { OptionArray } from "@wend/option-array";
import { LinkedQueue } from "@wend/queue";
import { Zipper } from "@wend/zipper";
import { describe, expect, test } from "vitest";

// `stored` is the documented JSON form of `make([1, 2])`. Users keep such text, so it must always open.
const family = [
  {
    type: LinkedQueue,
    make: LinkedQueue.from,
    stored: "[1,2]",
    bad: [["{}", "Expected an array, got Object"]],
    remove: (queue) => queue.dequeue() && queue,
  },
  {
    type: HashQueue,
    make: (list) => HashQueue.from(list.entries()),
    stored: "[[0,1],[1,2]]",
    bad: [
      ["[[0,1],[0,2]]", "Expected a key that is not repeated at [1], got 0"],
      ["[[0]]", "Expected a [key, value] pair at [0], got Array"],
    ],
    remove: (queue) => queue.dequeueFront() && queue,
  },
  {
    type: OptionArray,
    make: (list) => OptionArray.from([...list.map(some), none]),
    stored: '[{"some":true,"value":1},{"some":true,"value":2},{"some":false}]',
    bad: [
      ["[null]", "Expected an Option at [0], got null"],
      ['[{"some":1}]', "Expected an Option at [0]"],
    ],
    remove: (array) => array.setNone(0) ?? array,
  },
  {
    type: Dictionary,
    make: (list) => Dictionary.from(naturalOrdering, list.entries()),
    read: (...all) => Dictionary.fromJSON(naturalOrdering, ...all),
    stored: "[[0,1],[1,2]]",
    bad: [
      ["[[0,1],[0,2]]", "Expected a key that is not repeated at [1], got 0"],
      ['[[0,1],["a",2]]', 'at [1], got "a"'],
      ["null", "Expected an array, got null"],
    ],
    remove: (dictionary) => dictionary.remove(0),
  },
  {
    type: Zipper,
    make: (list) => Zipper.from(list, 1).markOrThrow("m"),
    stored: '{"values":[1,2],"position":1,"marks":[[1,"m"]]}',
    bad: [
      ['{"values":[1],"position":2,"marks":[]}', "among 1 values at position, got 2"],
      ['{"values":[],"position":0,"marks":[[0,"m"]]}', "at marks[0][0], got 0"],
      ["[]", "Expected an object"],
    ],
    remove: (zipper) => zipper.stepOrThrow(-1).removeOrThrow(),
  },
].map((member) => ({ name: member.type.name, read: member.type.fromJSON, ...member }));

describe.each(family)("$name", ({ name, type, make, read, stored, bad, remove }) => {
  test("writes its documented JSON form, and reads it back", () => {
    expect(JSON.stringify(make([1, 2]))).toBe(stored);
    expect(read(JSON.parse(stored))).toBeInstanceOf(type);
    expect(read(JSON.parse(stored)).equals(make([1, 2]))).toBe(true);
  });

  test("can convert values as it reads them", () => {
    const convert = (...parts) => (parts.length > 1 ? [parts[0], -parts[1]] : -parts[0]);
    expect(read(JSON.parse(stored), convert)).toEqual(make([-1, -2]));
  });

  test.each(bad)("names what is wrong with %s", (text, message) =>
    expect(() => read(JSON.parse(text))).toThrow(message),
  );

  test("is equal to another exactly when the contents are, also for assertion libraries", () => {
    const long = Array.from({ length: 20_000 }, (_, i) => i);
    const [one, same, other] = [make(long), make(long), make([...long.slice(0, -1), undefined])];
    expect([one.equals(same), one.equals(other), one.equals(other, () => true), one.equals(one.copy())]).toEqual([
      true,
      false,
      true,
      true,
    ]);
    assert.deepStrictEqual(one, same);
    assert.notDeepStrictEqual(one, other);
    expect(one).toEqual(same);
    expect(one).not.toEqual(other);
    expect(() => one.equals([])).toThrow(`Expected a ${name}, got Array`);
  });

  test("prints its contents in Node's console", () => {
    expect(inspect(make(["x", "y"]))).toMatch(new RegExp(`^${name}\\(\\d\\) [[{].*'x'.*'y'`, "s"));
    expect(inspect([make([1, 2])], { depth: 0 })).toBe(`[ [${name}] ]`);
  });

  test("lets go of a removed element, and keeps a copy apart", async () => {
    const build = () => {
      const element = {};
      return [new WeakRef(element), remove(make([element, 1, 2]))];
    };
    const [reference, rest] = build();
    await tick();
    globalThis.gc();
    expect(reference.deref()).toBeUndefined();
    rest.checkInvariant();
    const original = make([1, 2]);
    remove(original.copy());
    expect(original).toEqual(make([1, 2]));
  });
});

test("an OptionArray keeps a present undefined through JSON", () => {
  const array = OptionArray.from([some(undefined), none, some(null)]);
  expect([...OptionArray.fromJSON(JSON.parse(JSON.stringify(array)))]).toStrictEqual([...array]);
});
