import { cpSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { filesIn, published, root } from "@wend/tooling/workspace";
import { publint } from "publint";
import { describe, expect, inject, test } from "vitest";
import { project, run, tarballOf, tarballs, typeCheck } from "./project.fixture.js";

const scratch = inject("scratch");

function needs(name) {
  const { dependencies = {} } = published.find((entry) => entry.name === name);
  return [name, ...Object.keys(dependencies).flatMap(needs)];
}

describe.each(published)("$name", ({ name, folder, dependencies, peerDependencies }) => {
  const bytes = new Uint8Array(readFileSync(tarballOf(scratch, name)));

  test("publint has nothing to say", async () => {
    const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
    expect(messages).toEqual([]);
  });

  test("it refuses to be packed without its declarations", () => {
    const copy = join(scratch, "javascript-only", basename(folder));
    cpSync(join(root, "packages/tooling/prepack.js"), join(copy, "../tooling/prepack.js"));
    cpSync(join(root, "packages/tooling/package.json"), join(copy, "../tooling/package.json"));
    cpSync(folder, copy, { recursive: true, filter: (path) => !/node_modules$|\.d\.c?ts$/.test(path) });
    expect(() => run(copy, "npm", "pack", "--dry-run")).toThrow(`${name} has no declarations`);
  });

  test("its types are right under every module resolution", async () => {
    const { types, problems } = await checkPackage(createPackageFromTarballData(bytes));
    expect({ types: types.kind, problems }).toEqual({ types: "included", problems: [] });
  });

  test("it depends on exactly the Wend packages that it imports", () => {
    const code = filesIn(join(folder, "dist"), /\.(js|d\.ts)$/).map((file) => readFileSync(file, "utf8"));
    const imported = new Set(code.join("").match(/(?<=^(?:import|export) .*["'])@wend\/[\w-]+/gm));
    const declared = Object.keys({ ...dependencies, ...peerDependencies }).filter((key) => key.startsWith("@wend/"));
    expect([...imported].sort()).toEqual(declared.sort());
  });

  test("installed alone, it loads, has its README and licence, and brings only the Wend packages that it needs", () => {
    const overrides = tarballs(scratch);
    const manifest = { dependencies: { [name]: overrides[name] }, overrides };
    const alone = project(join(scratch, `alone-${basename(folder)}`), manifest, "--offline");
    const { packages } = JSON.parse(readFileSync(join(alone, "package-lock.json"), "utf8"));
    const installed = Object.keys(packages)
      .filter(Boolean)
      .map((path) => path.replace("node_modules/", ""));
    expect(installed.sort()).toEqual([...new Set(needs(name))].sort());
    expect(readdirSync(join(alone, "node_modules", name)).sort()).toEqual([
      "LICENSE",
      "README.md",
      "dist",
      "package.json",
    ]);
    // The law kit is the one package whose top level needs its peer.
    if (name !== "@wend/laws") run(alone, "node", "--eval", `require("${name}"); import("${name}")`);
  });
});

test("wend's declarations need none of the optional peers", () => {
  const overrides = tarballs(scratch);
  const user = project(join(scratch, "no-peers"), { dependencies: { wend: overrides.wend }, overrides }, "--offline");
  expect(typeCheck(scratch, "newest-typescript", user, ["exact.ts"], {})).toBe("");
});
