import { traverseVoid } from "@wend/core";
import { describe, expect, test } from "vitest";
import { pairsWhere } from "../guarantees/effects.fixture.js";
import { crossing, survives } from "./survives.fixture.js";

describe("a million elements, or a tree a million deep, overflow nothing", () => {
  test.each(pairsWhere(crossing))("%s", (_, s, e) => survives(s, e, 1_000_000));

  test.each(pairsWhere((s) => s.name === "iterables"))("traverseVoid: %s", async (_, s, e) => {
    let calls = 0;
    const f = () => e.succeed(calls++);
    expect((await e.run(traverseVoid(s.shape, e.effect, s.elements(100_000).values(), f))).ok).toBe(true);
    expect(calls).toBe(100_000);
  });
});
