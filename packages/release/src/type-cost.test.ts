import { INSTANTIATION_BUDGET, instantiations } from "@wend/tooling/type-cost";
import { expect, test } from "vitest";

test("200 varied calls stay within the compiler's budget", () => {
  expect(instantiations()).toBeLessThanOrEqual(INSTANTIATION_BUDGET);
});
