import { runInNewContext } from "node:vm";
import { arrays, typedArrays } from "@wend/array";
import { traverse } from "@wend/core";
import { maps, sets } from "@wend/map";
import { records } from "@wend/record";
import { err, ok } from "@wend/result";
import { trees } from "@wend/tree";
import { describe, expect, test } from "vitest";
import { effects, pairsWhere } from "./effects.fixture.js";

const odd = [undefined, null, Number.NaN, 0, false, "", [], [[1]], "__proto__", Symbol("s"), err("data")];
const copy = (e, shape, source) => e.run(traverse(shape, e.effect, source, (element) => e.succeed(element)));

describe("any value can be an element", () => {
  test.each(pairsWhere((s) => !s.fixed && s.elements(1).length))("%s", async (_, s, e) => {
    const lists = s.elements(2).length === 2 ? [odd] : odd.map((value) => [value]);
    for (const list of lists) expect(await copy(e, s.shape, s.make(list))).toStrictEqual(ok(s.make(list)));
  });
});

describe("any value can be an error", () => {
  test.each(pairsWhere((s, e) => (e.reports || e.lists) && s.elements(1).length))("%s", async (_, s, e) => {
    for (const error of [undefined, null, 0, false, "", Number.NaN]) {
      const outcome = await e.run(traverse(s.shape, e.effect, s.make(s.elements(1)), () => e.fail(error)));
      expect(outcome).toStrictEqual(e.lists ? { ok: false, issues: [{ path: s.path(0, 1), error }] } : err(error));
    }
  });
});

describe.each(effects)("with $name", (e) => {
  test("every key of a record is ordinary", async () => {
    const symbol = Symbol("own");
    const source = Object.assign(JSON.parse('{"__proto__":{"x":1},"constructor":2,"toString":3,"7":4}'), {
      [symbol]: 5,
    });
    Object.defineProperties(source, { hidden: { value: 6 }, [Symbol("hidden")]: { value: 7 } });
    const { value } = await copy(e, records, source);
    expect(Reflect.ownKeys(value)).toEqual(["7", "__proto__", "constructor", "toString", symbol]);
    expect(Reflect.ownKeys(value).map((key) => value[key])).toEqual([4, { x: 1 }, 2, 3, 5]);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  });

  test("a record keeps a null prototype, skips inherited keys, and may be process.env", async () => {
    expect(Object.getPrototypeOf((await copy(e, records, Object.create(null))).value)).toBe(null);
    expect(await copy(e, records, Object.create({ inherited: 1 }))).toStrictEqual(ok({}));
    expect(await copy(e, records, process.env)).toStrictEqual(ok({ ...process.env }));
  });

  test("every key of a Map is ordinary", async () => {
    const source = new Map(odd.map((key, i) => [key, i]));
    expect([...(await copy(e, maps, source)).value]).toStrictEqual([...source]);
  });

  test("an array hole is visited as undefined", async () => {
    expect(await copy(e, arrays, Object.assign(new Array(3), { 1: "x" }))).toStrictEqual(
      ok([undefined, "x", undefined]),
    );
  });

  test("containers from another realm work", async () => {
    const foreign = (code) => runInNewContext(`(${code})`);
    expect(await copy(e, arrays, foreign("[1]"))).toStrictEqual(ok([1]));
    expect(await copy(e, records, foreign("{ a: 1 }"))).toStrictEqual(ok({ a: 1 }));
    expect(await copy(e, maps, foreign("new Map([[1, 2]])"))).toStrictEqual(ok(new Map([[1, 2]])));
    expect(await copy(e, sets, foreign("new Set([1])"))).toStrictEqual(ok(new Set([1])));
    expect(await copy(e, trees, foreign("{ value: 1, children: [] }"))).toStrictEqual(ok({ value: 1, children: [] }));
    expect([...(await copy(e, typedArrays, foreign("Int8Array.of(1)"))).value]).toEqual([1]);
  });
});
