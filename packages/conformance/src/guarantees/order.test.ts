import { toArray, traverse, traverseVoid } from "@wend/core";
import { ok } from "@wend/result";
import { describe, expect, test } from "vitest";
import { pairsWhere } from "./effects.fixture.js";

describe("callbacks start and results land in the container's order", () => {
  test.each(pairsWhere())("%s", async (_, s, e) => {
    for (const count of [0, 1, 5]) {
      const before = s.elements(count);
      const after = s.elements(count, 100);
      const expected = before.map((element, i) => [element, s.key(i)]);
      const calls = [];
      const f = (element, key) => e.succeed(after[calls.push([element, key]) - 1]);

      expect(await e.run(traverse(s.shape, e.effect, s.make(before), f))).toStrictEqual(ok(s.make(after)));
      expect(calls.splice(0)).toEqual(expected);
      expect(await e.run(traverseVoid(s.shape, e.effect, s.make(before), f))).toStrictEqual(ok(undefined));
      expect(calls).toEqual(expected);
      expect(toArray(s.shape, s.make(before))).toEqual(before);
    }
  });
});

describe("errors are listed in order, with their paths", () => {
  test.each(pairsWhere((s, e) => e.lists && s.elements(1).length))("%s", async (_, s, e) => {
    const list = s.elements(5);
    const issues = list.map((error, i) => ({ path: s.path(i, list.length), error }));
    for (const run of [traverse, traverseVoid]) {
      expect(await e.run(run(s.shape, e.effect, s.make(list), (element) => e.fail(element)))).toEqual({
        ok: false,
        issues,
      });
    }
  });
});

describe("the first failure is the one reported", () => {
  test.each(pairsWhere((s, e) => e.reports && s.elements(1).length))("%s", async (_, s, e) => {
    const list = s.elements(5);
    const outcome = await e.run(traverse(s.shape, e.effect, s.make(list), (element) => e.fail(element)));
    expect(outcome).toEqual({ ok: false, error: list[0] });
  });
});
