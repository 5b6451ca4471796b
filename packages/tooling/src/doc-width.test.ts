import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { filesIn, root } from "./workspace.js";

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

test("code in the README, the guide and the jobs fits in 80 columns", () => {
  const pages = [join(root, "README.md"), join(root, "docs/guide.md"), ...filesIn(join(root, "docs/jobs"), /\.md$/)];
  expect(pages.length).toBeGreaterThan(5);
  expect(
    pages.flatMap((file) => wideLines(readFileSync(file, "utf8")).map((line) => `${relative(root, file)}:${line}`)),
  ).toEqual([]);
});

test("81 columns are too wide in code of any language, and not in prose", () => {
  const [fits, wide] = ["x".repeat(80), "x".repeat(81)];
  expect(wideLines([wide, "```ts", fits, wide, "```", wide, "```sh", wide, "```"].join("\n"))).toEqual([4, 8]);
});
