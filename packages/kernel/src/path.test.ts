import { err, formatPath, none, ok, proceed, some, stop } from "@wend/kernel";
import { describeValue, setOwn } from "@wend/kernel/internal";
import { expect, test } from "vitest";

test("a path keeps odd keys apart from plain ones", () => {
  expect(formatPath([])).toBe("");
  expect(formatPath([0, "a", "0", "", "x\ny", Symbol("s"), null, new Date()])).toBe(
    '[0].a["0"][""]["x\\ny"][Symbol(s)][null][Date]',
  );
});

test("describing a value never runs or trusts its own properties", () => {
  const values = [Object.create(null), { constructor: 1, toString: 1 }, () => {}, new (class {})()];
  expect(values.map(describeValue)).toEqual(["Object", "Object", "Function", "Object"]);
});

test("plain data survives structuredClone and JSON", () => {
  const data = [ok(1), err("e"), some(null), none, proceed(1), stop(2)];
  expect(structuredClone(data)).toStrictEqual(data);
  expect(JSON.parse(JSON.stringify(data))).toStrictEqual(data);
});

test("setOwn writes a key that a frozen prototype has", () => {
  const object = Object.create(Object.freeze({ taken: 0 }));
  setOwn(object, "taken", 1);
  expect(Object.entries(object)).toEqual([["taken", 1]]);
});
