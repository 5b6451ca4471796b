import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { problemsIn, programOf } from "./compile.js";
import { docExamples, fileNameOf, pageExamples, supportFiles, withAssertions } from "./doc-examples.js";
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

describe("a job page", () => {
  const file = join(root, "docs/jobs/made-up.md");
  const page = [
    "# Count\n\n```ts\nconst data = [1];\n```",
    "## Plain code\n\n```ts continued\nconst plain = data.length + 1;\n```",
    '## With Wend\n\n```ts continued\nimport { arrays, size } from "wend";',
    "const result = size(arrays, data);\nresult; // => 1\n```\n",
  ].join("\n\n");

  test("fails if its two versions disagree", async () => {
    await expect(import(save(pageExamples(file, page)[0]).file)).rejects.toThrow("1 !== 2");
  });

  test.each([
    ["# Count", "Count", "a title"],
    ["const data", 'import "node:fs";\nconst data', "no imports"],
    ["const plain", "const other", "const plain"],
    ["## Plain code", "## Before", "const plain"],
    ["ts continued\nconst plain", "ts\nconst plain", "const plain"],
    ["const result", "const other", "const result"],
    ["result; // => 1", "", "result; // =>"],
    ['"wend"', '"@wend/core"', "only from"],
  ])("is refused when %j becomes %j", (from, to, message) => {
    expect(() => pageExamples(file, page.replace(from, to))).toThrow(message);
  });
});

describe("a table of examples", () => {
  const file = join(root, "docs/made-up.md");
  const page = (heading, row) =>
    `\`\`\`ts\nconst data = [1];\n\`\`\`\n\n| A | Wend | ${heading} |\n| - | - | - |\n${row}\n`;

  test.each([
    ["Gives", "| length | `size(arrays, data)` | `2` |", "1 !== 2"],
    ["Both give", "| `0 \\|\\| 3` | `size(arrays, data)` | `1` |", "3 !== 1"],
    ["Both give", "| `4` | `size(arrays, data)` | `4` |", "1 !== 4"],
  ])("under %j fails for the row %s", async (heading, row, message) => {
    const [{ code }] = pageExamples(file, page(heading, row));
    await expect(import(save({ place: `table ${message}`, code }).file)).rejects.toThrow(message);
  });

  test.each(["| length | the same | `1` |", "| `1` | `1` |"])("refuses the row %s", (row) => {
    expect(() => pageExamples(file, page("Gives", row))).toThrow("cells of code alone");
  });
});
