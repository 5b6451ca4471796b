import { describe, test } from "vitest";
import { pairsWhere } from "../guarantees/effects.fixture.js";
import { crossing, large, PAST_THE_STACK, survives } from "./survives.fixture.js";

describe("more elements than the call stack has frames overflow nothing", () => {
  test.each(pairsWhere((s, e) => large(s) && !crossing(s, e)))("%s", (_, s, e) => survives(s, e, PAST_THE_STACK));
});
