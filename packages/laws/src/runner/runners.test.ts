import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const suites = `
const lists = (rebuild) => defineTraversable({ open: (list) => ({ elements: list, rebuild }) });
const options = { container: (element) => fc.array(element), seed: 1 };
registerLaws(test, traversableLaws(lists((values) => values), options));
registerLaws(test, monadLaws(identity, { result: (value) => arbitraryValidation(arbitraryTree(value), arbitraryOption(value)), seed: 1 }));
registerLaws(test, traversableLaws(lists((values) => values.reverse()), options).slice(0, 1));
`;

const imports = Object.entries({
  "node:test": "{ test }",
  "fast-check": "fc",
  "@wend/core": "{ defineTraversable, identity }",
  "@wend/laws": "{ arbitraryOption, arbitraryTree, arbitraryValidation, monadLaws, registerLaws, traversableLaws }",
});

/** A project with only the built kit, what it depends on, and one version of fast-check. */
function project(fastCheck) {
  const folder = mkdtempSync(join(tmpdir(), "wend-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(
    realpathSync(here(`../../node_modules/${fastCheck}`)),
    join(folder, "node_modules/fast-check"),
    "junction",
  );
  for (const name of ["kernel", "core", "laws"]) {
    for (const part of ["package.json", "dist"]) {
      cpSync(here(`../../../${name}/${part}`), join(folder, "node_modules/@wend", name, part), { recursive: true });
    }
  }
  return folder;
}

test.each([
  ["fast-check", "mjs"],
  ["fast-check", "cjs"],
  ["fast-check-3", "mjs"],
  ["fast-check-3", "cjs"],
])("under node:test with %s, from a .%s file, only the broken instance fails", (fastCheck, ending) => {
  const file = join(project(fastCheck), `laws.${ending}`);
  const head = imports.map(([from, names]) =>
    ending === "mjs" ? `import ${names} from "${from}";` : `const ${names} = require("${from}");`,
  );
  writeFileSync(file, head.join("\n") + suites);
  const { stdout, stderr } = spawnSync(process.execPath, ["--test-reporter=tap", file], { encoding: "utf8" });
  expect(stderr).toBe("");
  expect(stdout.match(/^not ok.*/gm)).toEqual([expect.stringContaining("Traversable: identity")]);
  expect(stdout.match(/^ok/gm).length).toBeGreaterThan(30);
  expect(stdout).toContain("Replay with { seed: 1 }");
});
