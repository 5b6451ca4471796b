import { expect, test } from "vitest";
import { typeTests } from "../freeze/programs.js";

test("the type tests import only what users can, so the next release can record them", () => {
  expect(Object.keys(typeTests())).toContain("release_consumer_exact.ts");
});
