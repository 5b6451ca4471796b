import { describe, test } from "vitest";
import { crossing, PAST_THE_STACK, survives } from "../large/survives.fixture.js";
import { pairsWhere } from "./effects.fixture.js";

// `large` runs the other pairs at this size, and these at a million.
describe("more elements than the call stack has frames overflow nothing", () => {
  test.each(pairsWhere(crossing))("%s", (_, s, e) => survives(s, e, PAST_THE_STACK));
});
