import { combinations } from "@wend/array";
import { traverse, traverseTap, traverseVoid } from "@wend/core";
import { ok } from "@wend/result";
import { describe, expect, test } from "vitest";
import { pairsWhere } from "./effects.fixture.js";
import { shapes } from "./shapes.fixture.js";

describe("the source is unchanged, and the result does not alias it", () => {
  test.each(pairsWhere((s) => s.spoil))("%s", async (_, s, e) => {
    for (const run of [traverse, traverseTap]) {
      const list = s.elements(4);
      const source = s.make(list);
      const { value } = await e.run(run(s.shape, e.effect, source, (element) => e.succeed(element)));
      expect(value).toStrictEqual(source);
      s.spoil(value);
      expect(source).toStrictEqual(s.make(list));
    }
  });
});

describe("changing the source while work is pending does not change the outcome", () => {
  test.each(pairsWhere((s) => s.spoil))("%s", async (_, s, e) => {
    const list = s.elements(4);
    const source = s.make(list);
    const seen = [];
    const pending = traverse(s.shape, e.effect, source, (element) => e.succeed(element));
    const pendingVoid = traverseVoid(s.shape, e.effect, source, (element) => e.succeed(seen.push(element)));
    s.spoil(source);
    expect(await e.run(pending)).toStrictEqual(ok(s.make(list)));
    await e.run(pendingVoid);
    expect(seen).toEqual(list);
  });
});

describe("a deferred effect can be run twice", () => {
  test.each(pairsWhere((s, e) => s.spoil && e.deferred))("%s", async (_, s, e) => {
    const list = s.elements(4);
    let calls = 0;
    const pending = traverse(s.shape, e.effect, s.make(list), (element) => ++calls && e.succeed(element));
    s.spoil((await e.run(pending)).value);
    expect(await e.run(pending)).toStrictEqual(ok(s.make(list)));
    expect(calls).toBe(list.length);
  });
});

describe("branches share no builder", () => {
  test.each(shapes.filter((s) => s.spoil))("$name", (s) => {
    const [low, high] = [s.elements(3), s.elements(3, 100)];
    const rest = [...high];
    const branches = traverse(s.shape, combinations, s.make(low), (element) => [element, rest.shift()]);
    const expected = low.reduce(
      (all, _, i) => all.flatMap((start) => [low[i], high[i]].map((x) => [...start, x])),
      [[]],
    );
    s.spoil(branches.shift());
    expect(branches).toStrictEqual(expected.slice(1).map(s.make));
  });
});
