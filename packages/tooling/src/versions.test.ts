import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { packages, published, root } from "./workspace.js";

const versionIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).version;

/** Runs `changeset version` on a copy of the manifests, with one changeset, and names the packages that it bumps. */
function bumpedBy(name, level) {
  const copy = mkdtempSync(join(tmpdir(), "wend-versions-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  const manifests = packages.map(({ folder }) => relative(root, join(folder, "package.json")));
  for (const file of [...manifests, "package.json", "pnpm-workspace.yaml", ".changeset/config.json"]) {
    cpSync(join(root, file), join(copy, file));
  }
  writeFileSync(join(copy, ".changeset/change.md"), `---\n"${name}": ${level}\n---\n\nA change.\n`);
  execFileSync(process.execPath, [join(root, "node_modules/@changesets/cli/bin.js"), "version"], { cwd: copy });
  return published
    .filter(({ folder }) => versionIn(join(copy, relative(root, folder))) !== versionIn(folder))
    .map((entry) => entry.name);
}

test.each([
  ["patch", "@wend/array"],
  ["minor", "@wend/core"],
  // The law kit has this one as a peer.
  ["minor", "@wend/queue"],
])("a %s to %s bumps only that package", (level, name) => {
  expect(bumpedBy(name, level)).toEqual([name]);
});

test("a major bumps the packages that depend on it", () => {
  expect(bumpedBy("@wend/core", "major")).toEqual(expect.arrayContaining(["@wend/core", "@wend/array", "wend"]));
});

test("a clone that is installed from git has the version of wend", () => {
  expect(versionIn(root)).toBe(versionIn(join(root, "packages/wend")));
});
