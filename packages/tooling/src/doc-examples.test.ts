import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { problemsIn, programOf } from "./compile.js";
import { docExamples, fileNameOf, supportFiles, withAssertions } from "./doc-examples.js";
import { root } from "./workspace.js";

const folder = join(root, "packages/tooling/.generated/examples");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

function save({ place, code }) {
  const file = join(folder, `${fileNameOf(place)}.ts`);
  writeFileSync(file, withAssertions(code));
  return { place, file, isTest: code.includes('from "vitest"') };
}

for (const { name, code } of supportFiles()) writeFileSync(join(folder, name), code);
const examples = docExamples().map(save);

test("every example compiles", () => {
  const files = examples.map(({ file }) => file);
  expect(problemsIn(programOf(files), files)).toEqual([]);
});

describe.each(examples.filter(({ isTest }) => isTest))("the tests at $place", ({ file }) => import(file));

test.each(examples.filter(({ isTest }) => !isTest))("the example at $place gives what it says", async ({ file }) => {
  await expect(import(file)).resolves.toBeDefined();
});

test("an example that claims the wrong value fails", async () => {
  const { file } = save({ place: "wrong", code: "1 + 1; // => 3" });
  await expect(import(file)).rejects.toThrow("2 !== 3");
});
