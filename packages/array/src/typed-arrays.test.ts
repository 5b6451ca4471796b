import { typedArrays } from "@wend/array";
import { map } from "@wend/core";
import { expect, test } from "vitest";

test("the kind is kept, over a new buffer", () => {
  const source = Buffer.from([1, 2, 3]).subarray(1);
  expect(map(typedArrays, source, (n) => n + 1)).toStrictEqual(Buffer.from([3, 4]));
  expect([...source]).toEqual([2, 3]);
  expect(map(typedArrays, BigInt64Array.of(1n), (n) => -n)).toStrictEqual(BigInt64Array.of(-1n));
});

test("a value of the wrong type is an error, and not a silent zero", () => {
  expect(() => map(typedArrays, Int8Array.of(1), () => "x")).toThrow('Expected a number at [0], got "x"');
  expect(() => map(typedArrays, BigInt64Array.of(1n), Number)).toThrow("Expected a bigint at [0], got 1");
  expect(() => map(typedArrays, new DataView(new ArrayBuffer(1)), Number)).toThrow("got DataView");
});
