import { arrays } from "@wend/array";
import { defineFoldable, foldM, foldUntilM, nest, traverse, traverseVoid } from "@wend/core";
import { iterables } from "@wend/iterable";
import { proceed, stop } from "@wend/kernel";
import { err, firstError, ok } from "@wend/result";
import { describe, expect, test } from "vitest";
import { effects, pairsWhere } from "./effects.fixture.js";
import { endless } from "./endless.fixture.js";
import { shapes } from "./shapes.fixture.js";

describe("no callback runs after a fail-fast effect has failed", () => {
  test.each(pairsWhere((s, e) => e.failFast && s.elements(1).length))("%s", async (_, s, e) => {
    const list = s.elements(4);
    const bad = Math.min(2, list.length - 1);
    for (const run of [traverse, traverseVoid]) {
      const calls = [];
      const f = (element) => (calls.push(element) > bad ? e.fail("bad") : e.succeed(element));
      expect((await e.run(run(s.shape, e.effect, s.make(list), f))).ok).toBe(false);
      expect(calls).toEqual(list.slice(0, bad + 1));
    }
  });

  // Strings and slots are not numbers; the test above covers them.
  test.each(shapes.filter((s) => s.element(0) === 0 && s.elements(4).length === 4))(
    "2, 1, 0, -1 in $name, failing below 1, calls back for 2, 1 and 0",
    (s) => {
      const calls = [];
      const f = (n) => (calls.push(n) && n < 1 ? err(n) : ok(n));
      expect(traverse(s.shape, firstError, s.make([2, 1, 0, -1]), f)).toEqual(err(0));
      expect(calls).toEqual([2, 1, 0]);
    },
  );
});

describe("an endless iterable ends, and is closed once", () => {
  test.each(effects.filter((e) => e.limit || (e.failFast && !e.eager)))("traverseVoid with $name", async (e) => {
    const source = endless();
    const f = (n) => (n === 3000 ? e.fail("bad") : e.succeed(n));
    expect((await e.run(traverseVoid(iterables, e.effect, source, f))).ok).toBe(false);
    expect(source.closed).toBe(1);
    if (e.failFast) expect(source.pulled).toBe(3001);
  });

  test.each(effects.filter((e) => e.failFast && !e.eager))("traverseVoid on a nest with $name", async (e) => {
    const inner = endless();
    const f = (n) => (n === 3 ? e.fail("bad") : e.succeed(n));
    expect((await e.run(traverseVoid(nest(arrays, iterables), e.effect, [[0], inner], f))).ok).toBe(false);
    expect([inner.pulled, inner.closed]).toEqual([4, 1]);
  });

  test.each(effects.filter((e) => e.effect.loop))("foldUntilM with $name", async (e) => {
    const source = endless();
    const step = (total, n) => e.succeed(n === 4 ? stop(total) : proceed(total + n));
    expect(await e.run(foldUntilM(iterables, e.effect, source, 0, step, () => "finished"))).toEqual(ok(6));
    expect([source.pulled, source.closed]).toEqual([5, 1]);
  });

  test.each(effects.filter((e) => e.effect.loop && e.fail))("foldM with $name", async (e) => {
    const source = endless();
    const step = (total, n) => (n === 4 ? e.fail("bad") : e.succeed(total + n));
    expect((await e.run(foldM(iterables, e.effect, source, 0, step))).ok).toBe(false);
    expect([source.pulled, source.closed]).toEqual([5, 1]);
  });

  test("a shape with only an endless walk ends too", () => {
    const naturals = defineFoldable({
      walk(_, visit) {
        for (let n = 0; !visit(n, n); n++);
      },
    });
    expect(traverseVoid(naturals, firstError, null, (n) => (n < 5 ? ok(n) : err(n)))).toEqual(err(5));
    expect(foldM(naturals, firstError, null, 0, (total, n) => (n < 5 ? ok(total + n) : err(total)))).toEqual(err(10));
  });
});
