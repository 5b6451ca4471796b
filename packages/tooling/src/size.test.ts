import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { bundle, gzippedSize } from "./bundle.js";
import { sizeBudgets } from "./size-budgets.js";
import { entryPoints } from "./workspace.js";

/** Whether the minifier gives a name one letter or two depends on the order of the files, so each counts as one. */
const lengthOfCode = (program) => bundle(program).replace(/(?<![\w$])[\w$]{1,2}(?![\w$])/g, "_").length;

test.each(sizeBudgets)("$name fit in $ceiling bytes gzipped", ({ program, ceiling }) => {
  expect(gzippedSize(program)).toBeLessThanOrEqual(ceiling);
});

test.each(sizeBudgets)("$name weigh no more through the wend package", ({ program, ceiling }) => {
  for (const from of ['"wend"', '"wend/$1"']) {
    const through = program.replace(/"@wend\/(\w+)"/g, from);
    expect(through).not.toContain("@wend");
    expect(lengthOfCode(through)).toBeLessThanOrEqual(lengthOfCode(program));
    expect(gzippedSize(through)).toBeLessThanOrEqual(ceiling);
  }
});

// If no statement must be kept for its own sake, then an import keeps only what that export refers to.
test.each(entryPoints)("importing one export of $specifier keeps nothing unrelated", ({ built }) => {
  const code = readFileSync(`${built}.js`, "utf8").replace(
    /^(import|export) (\{[^}]*\}|\*|\w+|")[^;]*;/gm,
    (line, keyword, names) =>
      keyword === "import" && names !== '"'
        ? `var ${line.slice(7, line.lastIndexOf(" from ")).replace(/[{}]|\w+ as |\* as /g, "")};`
        : "",
  );
  expect(bundle(code)).toBe("");
});

test("the check above can fail", () => {
  expect(bundle("var shape = define({});")).not.toBe("");
});
