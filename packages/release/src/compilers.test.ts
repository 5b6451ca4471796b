import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { docExamples, fileNameOf } from "@wend/tooling/doc-examples";
import { entryPoints } from "@wend/tooling/workspace";
import { describe, expect, inject, test } from "vitest";
import { typeCheck } from "./project.fixture.js";

const scratch = inject("scratch");
const main = join(scratch, "main");

function save(name, code) {
  writeFileSync(join(main, name), code);
  return name;
}

// Effect's own declarations need a recent compiler, and are for ES modules only.
const specifiers = entryPoints.map(({ specifier }) => specifier).filter((specifier) => !specifier.endsWith("/effect"));
const everything = specifiers.map((specifier, i) => `export * as m${i} from "${specifier}";\n`).join("");

/** An import of something that the consumer's project does not have. */
const notInstalled = /from "(node:|vitest|p-|piscina|cli-progress|dataloader|estree|mdast|unist-|optics-ts|monocle-ts)/;

const examples = docExamples()
  .filter(({ code }) => !notInstalled.test(code))
  .map(({ place, code }) => ({ code, file: save(`${fileNameOf(place)}.mts`, code) }));

describe.each(["oldest-typescript", "newest-typescript"])("%s", (compiler) => {
  test.each([
    ["mts", { module: "nodenext" }],
    ["cts", { module: "nodenext" }],
    ["ts", { module: "esnext", moduleResolution: "bundler", exactOptionalPropertyTypes: true }],
  ])("checks every declaration file, and infers exact types, in a .%s file", (ending, options) => {
    copyFileSync(join(main, "exact.ts"), join(main, `copy.${ending}`));
    const files = [`copy.${ending}`, save(`everything.${ending}`, everything)];
    expect(
      typeCheck(scratch, compiler, main, files, { ...options, declaration: true, noEmit: false, outDir: "out" }),
    ).toBe("");
  });

  test("compiles the examples of the manual", () => {
    const files = examples.filter(({ code }) => compiler.startsWith("newest") || !code.includes('/effect"'));
    expect(files.length).toBeGreaterThan(100);
    expect(
      typeCheck(
        scratch,
        compiler,
        main,
        files.map(({ file }) => file),
        { skipLibCheck: true },
      ),
    ).toBe("");
  });
});
