import { fold } from "@wend/core";
import { sumMonoid } from "@wend/kernel";
import { trees, unfold } from "@wend/tree";
import { expect, test } from "vitest";

test("unfold grows to any depth", () => {
  const deep = unfold(1, (n) => ({ value: 1, children: n < 1_000_000 ? [n + 1] : [] }));
  expect(fold(trees, sumMonoid, deep)).toBe(1_000_000);
});
