import { concurrently } from "@wend/async";
import { traverse } from "@wend/core";
import { Dictionary, dictionaries } from "@wend/dictionary";
import { some } from "@wend/kernel";
import { beforeAll, describe, expect, test } from "vitest";
import { align } from "../align.js";

const range = (from, count, step = 1) => Array.from({ length: count }, (_, i) => from + i * step);

describe("with a million keys, counting comparisons", () => {
  let comparisons = 0;
  const counting = (a, b) => ++comparisons && a.n - b.n;
  const cost = async (act) => {
    comparisons = 0;
    return [await act(), comparisons];
  };
  let large;
  beforeAll(() => {
    large = Dictionary.from(
      counting,
      range(0, 1_000_000).map((n) => [{ n }, n]),
    );
  });

  test.each([
    ["changed", (d) => d.set({ n: 500_000 }, -1)],
    ["added", (d) => d.set({ n: 31.5 }, -1)],
    ["added at the end", (d) => d.set({ n: 2e6 }, -1)],
    ["removed", (d) => d.remove({ n: 777_777 })],
  ])("the diff after one key is %s is logarithmic", async (_, edit) => {
    const edited = edit(large);
    const [differences, spent] = await cost(() => [...large.symmetricDiff(edited)]);
    expect(differences).toHaveLength(1);
    expect(spent).toBeLessThanOrEqual(20);
    // Identical keys need no comparison, so the entries that it passes one by one are counted as well.
    const roots = [large, edited].map((d) => d["~root"]());
    expect([...align(...roots, counting, true)].length).toBeLessThanOrEqual(4 * 32);
  });

  test("a skewed merge costs about the smaller map, on either side", async () => {
    const small = Dictionary.from(
      counting,
      range(0, 10, 99_999.5).map((n) => [{ n }, n]),
    );
    for (const [a, b] of [
      [small, large],
      [large, small],
    ]) {
      const [merged, spent] = await cost(() => a.mergeSkewed(b, Math.max));
      expect(merged.size).toBe(1_000_005);
      expect(spent).toBeLessThanOrEqual(10 * 2 * 24);
    }
  });

  test("a traversal keeps the comparator, and never calls it", async () => {
    const [negated, spent] = await cost(() =>
      traverse(dictionaries, concurrently({ concurrency: 8 }), large, async (n) => -n),
    );
    expect([spent, negated.compare, negated.get({ n: 7 })]).toEqual([0, counting, some(-7)]);
  });
});
