import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { expect, test } from "vitest";
import { commentCode } from "./doc-examples.js";
import { markdownFiles } from "./doc-files.js";
import { root } from "./workspace.js";

/** The widest code that a reader sees without scrolling sideways. */
const COLUMNS = 80;

/** The numbers, from 1, of the lines of fenced code that are too wide. */
function wideLines(markdown: string): number[] {
  let inCode = false;
  return markdown.split("\n").flatMap((line, index) => {
    if (line.trimStart().startsWith("```")) inCode = !inCode;
    return inCode && [...line].length > COLUMNS ? [index + 1] : [];
  });
}

test("code in the READMEs and the docs fits in 80 columns", () => {
  const pages = markdownFiles();
  expect(pages.length).toBeGreaterThan(50);
  expect(
    pages.flatMap((file) => wideLines(readFileSync(file, "utf8")).map((line) => `${relative(root, file)}:${line}`)),
  ).toEqual([]);
});

test("the examples in doc comments fit in 80 columns", () => {
  const examples = commentCode();
  expect(examples.length).toBeGreaterThan(100);
  const wide = examples.filter(({ code }) => wideLines(`\`\`\`\n${code}`).length > 0);
  expect(wide.map(({ place }) => place)).toEqual([]);
});

test("81 columns are too wide in code of any language, and not in prose", () => {
  const [fits, wide] = ["x".repeat(80), "x".repeat(81)];
  expect(wideLines([wide, "```ts", fits, wide, "```", wide, "```sh", wide, "```"].join("\n"))).toEqual([4, 8]);
});
