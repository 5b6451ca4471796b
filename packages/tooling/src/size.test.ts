import { expect, test } from "vitest";
import { gzippedSize } from "./bundle.js";
import { sizeBudgets } from "./size-budgets.js";

test.each(sizeBudgets)("$name fit in $budget bytes gzipped", ({ program, budget }) => {
  expect(gzippedSize(program)).toBeLessThanOrEqual(budget);
});
