import { describe, test } from "vitest";
import { large, survives } from "../large/survives.fixture.js";
import { pairsWhere } from "./effects.fixture.js";

// Deeper than the call stack, which is what every pair must show. `large` runs a million along one row and column.
describe("15,000 elements overflow nothing", () => {
  test.each(pairsWhere(large))("%s", (_, s, e) => survives(s, e, 15_000));
});
