import { endoMonoid } from "@wend/kernel";
import { combineAll } from "@wend/kernel/internal";
import { expect, test } from "vitest";

test("a million composed functions run without recursion", () => {
  expect(
    combineAll(
      endoMonoid(),
      new Array(1_000_000).fill((n) => n + 1),
    )(0),
  ).toBe(1_000_000);
});
