import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { publicEntryPoints, published, root } from "@wend/tooling/workspace";
import ts from "typescript";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { unexportedTypes } from "./mentioned-types.fixture.js";
import { run, tarballs } from "./project.fixture.js";

const scratch = inject("scratch");
const options = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
  skipLibCheck: true,
  declaration: true,
};

// Each entry point gets a program of its own, since the compiler takes a name from any module that it has loaded.
const host = ts.createCompilerHost(options);
const parse = host.getSourceFile;
const parsed = new Map();
host.getSourceFile = (name, ...rest) => parsed.get(name) ?? parsed.set(name, parse(name, ...rest)).get(name);

describe("an entry point exports each type that its signatures mention", () => {
  // A subpath of `wend` is one of these under another name.
  const scoped = publicEntryPoints.filter(({ specifier }) => specifier.startsWith("@wend/"));
  const files = scoped.map(({ built }) => `${built}.d.ts`);
  const program = ts.createProgram(files, options, host);

  test.each(scoped)("$specifier", ({ built }) => {
    expect(unexportedTypes(program, `${built}.d.ts`), "add these to its re-exports").toEqual([]);
  });
});

const ownerOf = (specifier) => published.find(({ name }) => `${specifier}/`.startsWith(`${name}/`)).name;
const pnpmProject = (name) => join(scratch, "pnpm", name.replace("@wend/", ""));

/** A project for each package, which can import only that package and the outside libraries. */
function installWithPnpm() {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const { dependencies } = JSON.parse(readFileSync(join(scratch, "main/package.json"), "utf8"));
  const libraries = ["effect", "fast-check", "fp-ts", "immutable", "neverthrow", "rate-limiter-flexible"].map(
    (name) => [name, dependencies[name]],
  );
  const overrides = tarballs(scratch);
  for (const { name, peerDependencies = {} } of published) {
    const own = [name, ...Object.keys(peerDependencies)].filter((key) => key in overrides);
    const manifest = { dependencies: Object.fromEntries([...libraries, ...own.map((key) => [key, overrides[key]])]) };
    mkdirSync(pnpmProject(name), { recursive: true });
    writeFileSync(join(pnpmProject(name), "package.json"), JSON.stringify(manifest));
  }
  writeFileSync(join(scratch, "pnpm/package.json"), "{}");
  writeFileSync(join(scratch, "pnpm/pnpm-workspace.yaml"), JSON.stringify({ packages: ["*"], overrides }));
  run(join(scratch, "pnpm"), "npx", "-y", packageManager, "install", "--prefer-offline", "--ignore-scripts");
}

/** A module whose declarations must spell out the type of each export: `typeof` will not do for a wrapped function. */
function exporting(specifier, values) {
  const lines = values.map(([name, value]) => {
    const isFunction =
      typeof value === "function" && Object.getOwnPropertyDescriptor(value, "prototype")?.writable !== false;
    return `export const ${name}_ = ${isFunction ? `wrap(entry.${name})` : `[entry.${name}]`};`;
  });
  return [
    `import * as entry from "${specifier}";`,
    "declare function wrap<P extends readonly unknown[], R>(f: (...all: P) => R): (...all: P) => R;",
    ...lines,
  ].join("\n");
}

describe.each([
  ["npm", () => join(scratch, "main"), () => {}],
  ["pnpm", pnpmProject, installWithPnpm],
])("as %s installs it, declarations can be emitted for every export of", (_, folderFor, install) => {
  beforeAll(install);

  test.each(publicEntryPoints)("$specifier", async ({ specifier, source }) => {
    const file = join(folderFor(ownerOf(specifier)), `exports-of-${specifier.replace(/\W/g, "-")}.mts`);
    writeFileSync(file, exporting(specifier, Object.entries(await import(source))));
    const program = ts.createProgram([file], options, host);
    const user = program.getSourceFile(file);
    const problems = [...program.getSemanticDiagnostics(user), ...program.getDeclarationDiagnostics(user)];
    expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
  });
});
