import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { markdownFiles } from "./doc-files.js";
import { published, root } from "./workspace.js";

test("every link in the READMEs and docs leads to a file", () => {
  const targets = markdownFiles().flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(/\]\(([\w./-]+)(?:#[\w-]+)?\)/g)].map(([, link]) =>
      join(dirname(file), link),
    ),
  );
  expect(targets.length).toBeGreaterThan(50);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});

test("every name that coming-from.md gives as ours is in an API report", () => {
  const reports = published.map(({ folder }) => readFileSync(join(folder, "api-report.md"), "utf8"));
  const known = new Set(reports.join(" ").match(/\w+/g));
  const ours = readFileSync(join(root, "docs/coming-from.md"), "utf8")
    .split("\n")
    .flatMap((line) => line.split(" | ").slice(1))
    .flatMap((cell) => [...cell.matchAll(/`\.?(\w+)/g)].map(([, name]) => name));
  expect(ours.length).toBeGreaterThan(300);
  expect(ours.filter((name) => name !== "new" && !known.has(name))).toEqual([]);
});
