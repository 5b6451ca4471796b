import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { publicImports } from "./doc-examples.js";
import { markdownFiles } from "./doc-files.js";
import { hasExamples, tablesOf } from "./doc-tables.js";
import { filesIn, root } from "./workspace.js";

test("every link in the READMEs and docs leads to a file", () => {
  const targets = markdownFiles().flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(/\]\(([\w./-]+)(?:#[\w-]+)?\)/g)].map(([, link]) =>
      join(dirname(file), link),
    ),
  );
  expect(targets.length).toBeGreaterThan(50);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

test("every name in the tables of operations.md is exported", () => {
  const names = tablesOf(readFileSync(join(root, "docs/operations.md"), "utf8"))
    .flatMap(({ rows }) => rows.flat())
    .flatMap((cell) => [...cell.matchAll(/`(\w+)`/g)].map(([, name]) => name));
  expect(names.length).toBeGreaterThan(200);
  expect(names.filter((name) => !publicImports.has(name))).toEqual([]);
});

test("every table under docs/coming-from is one of examples", () => {
  const tables = filesIn(join(root, "docs/coming-from"), /\.md$/).flatMap((file) =>
    tablesOf(readFileSync(file, "utf8")),
  );
  expect(tables.flatMap(({ rows }) => rows).length).toBeGreaterThan(300);
  expect(tables.filter((table) => !hasExamples(table)).map(({ header }) => header)).toEqual([]);
});

test("only the READMEs import from @wend/NAME", () => {
  const pages = markdownFiles().filter((file) => file.startsWith(join(root, "docs")));
  expect(pages.filter((file) => readFileSync(file, "utf8").includes('from "@wend/'))).toEqual([]);
});
