import { sequentially } from "@wend/async";
import { map, traverse } from "@wend/core";
import { records } from "@wend/record";
import { expect, test, vi } from "vitest";

test("a key deleted from the source while its promise is pending is still in the result", async () => {
  const source = { a: 1, b: 2 };
  const pending = traverse(records, sequentially, source, async (n) => n * 10);
  delete source.a;
  delete source.b;
  expect(await pending).toEqual({ a: 10, b: 20 });
});

test("a getter is read once, also beside a symbol key", () => {
  const get = vi.fn(() => 1);
  const source = Object.defineProperty({ [Symbol.for("s")]: 2 }, "a", { get, enumerable: true });
  expect(map(records, source, (n) => n)).toEqual({ a: 1, [Symbol.for("s")]: 2 });
  expect(get).toHaveBeenCalledOnce();
});

test("a getter that deletes a later key does not shift the values", () => {
  const source = {
    get a() {
      return delete source.b;
    },
    b: 2,
    c: 3,
  };
  expect(map(records, source, (value) => value)).toEqual({ a: true, b: undefined, c: 3 });
});

test("an instance of a class becomes a plain object, unless it is a collection", () => {
  class Point {
    x = 1;
  }
  class Bag {
    *[Symbol.iterator]() {}
  }
  expect(map(records, new Point(), String)).toStrictEqual({ x: "1" });
  for (const wrong of [new Bag(), [], new URL("https://example.com"), () => {}, "text", null]) {
    expect(() => map(records, wrong, String)).toThrow("Expected a plain object");
  }
});
