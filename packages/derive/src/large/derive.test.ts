import { fold, map } from "@wend/core";
import { derive, element, fields, optional, refer } from "@wend/derive";
import { sumMonoid } from "@wend/kernel";
import { expect, test } from "vitest";

test("types that contain each other are safe a million deep", () => {
  const evens = derive(() => fields({ value: element, odd: optional(refer(() => odds)) }));
  const odds = derive(() => fields({ even: refer(() => evens) }));
  let chain = { value: 1 };
  for (let i = 1; i < 500_000; i++) chain = { value: 1, odd: { even: chain } };
  expect(
    fold(
      evens,
      sumMonoid,
      map(evens, chain, (n) => n * 2),
    ),
  ).toBe(1_000_000);
});
