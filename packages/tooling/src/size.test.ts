import { expect, test } from "vitest";
import { gzippedSize } from "./bundle.js";

test("traverse, arrays and firstError fit in 1.0 kB gzipped", () => {
  const source = `export { traverse } from "@wend/core"; export { arrays } from "@wend/array"; export { firstError } from "@wend/result";`;
  expect(gzippedSize(source)).toBeLessThanOrEqual(1000);
});
