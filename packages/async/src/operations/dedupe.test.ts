import { arrays } from "@wend/array";
import { crawl, traverseBatched } from "@wend/async";
import { describe, expect, test } from "vitest";

class Instant {
  constructor(time) {
    this.time = time;
  }
  toString() {
    return `second ${Math.floor(this.time / 1000)}`;
  }
  toJSON() {
    return `${this.time}`;
  }
}

const distinctIn = {
  traverseBatched: async (elements, dedupe) => {
    let loaded = [];
    await traverseBatched(arrays, elements, (batch) => (loaded = batch), { dedupe });
    return loaded;
  },
  crawl: async ([root, ...others], dedupe) => {
    const seeds = [];
    await crawl(root, (seed) => ({ value: seeds.push(seed), children: seeds.length > 1 ? [] : others }), { dedupe });
    return seeds;
  },
};

describe.each(Object.entries(distinctIn))("dedupe in %s", (_, distinct) => {
  test.each([
    [[{ id: 1 }, { id: 2 }], String],
    [[{ id: 1 }, { id: 2 }], (key) => key.ID],
    [[{ id: 1 }, { id: 2 }], Number],
    [["9007199254740992", "9007199254740993"], Number],
    [[{ org: { id: 1 } }, { org: { id: 2 } }], (key) => `org:${key.org}`],
    [[new Map([[1, 1]]), new Map()], String],
    [[[{ id: 1n }], [{ id: 2n }]], String],
  ])("is refused if it gives the same for anything (%#)", async (elements, dedupe) => {
    await expect(distinct(elements, dedupe)).rejects.toThrow("would make different keys the same");
  });

  test.each([
    [[new Date(100), new Date(200)], String],
    [[new Date(100), new Date(200)], (date) => `${date}`.toLowerCase()],
    [[Buffer.from([200]), Buffer.from([201])], String],
    [[new Instant(100), new Instant(200)], String],
    [
      [
        [1, new Date(100)],
        [1, new Date(200)],
      ],
      String,
    ],
    [
      [
        ["a,b", "c"],
        ["a", "b,c"],
      ],
      String,
    ],
  ])("is refused if String merges values that differ, and the advice works (%#)", async (elements, dedupe) => {
    await expect(distinct(elements, dedupe)).rejects.toThrow("use JSON.stringify");
    expect(await distinct(elements, JSON.stringify)).toEqual(elements);
  });

  test.each([
    [[new Date(100), new Date(100)], String],
    [[new Date(100), new Date(200)], (date) => date.toDateString()],
    [
      [
        [1, 2],
        ["1", "2"],
      ],
      String,
    ],
    [[1, "1"], String],
    [[1.5, "1.50"], Number],
    [
      [
        ["A", 1],
        ["a", 1],
      ],
      (key) => String(key).toLowerCase(),
    ],
    [[undefined, null], (element) => element?.id],
    [[Number.NaN, Number.NaN], Number],
    [["[object Object]", "[object Object]"], (text) => text.trim()],
    [[{ line: "[object Object]" }, { line: "[object Object]" }], ({ line }) => line],
    [[Object.create(null), Object.create(null)], () => "any"],
  ])("merges what it is meant to (%#)", async (elements, dedupe) => {
    expect(await distinct(elements, dedupe)).toEqual([elements[0]]);
  });
});
