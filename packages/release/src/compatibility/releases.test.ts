import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { problemsIn } from "@wend/tooling/compile";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { missingExports } from "./exports.js";
import { programWith } from "./program-with.js";
import { readRecords } from "./record.js";
import { signatureCheck } from "./signatures.js";
import { unpack } from "./unpack.js";

const modules = inject("modules");

const expectNone = (problems) => expect(problems.length, `\n${problems.join("\n")}\n`).toBe(0);

describe.each(readRecords())("release $name", ({ name, exports, declarations, examples, typeTests }) => {
  const checks = Object.entries(declarations).map(([specifier, report]) => [
    `${specifier.replaceAll("/", "_")}.ts`,
    signatureCheck(specifier, report),
  ]);
  const files = {
    signatures: unpack(`${name}/signatures`, Object.fromEntries(checks)),
    examples: unpack(`${name}/examples`, examples),
    "type tests": unpack(`${name}/type-tests`, typeTests),
  };
  // The compiler's programs for all the releases do not fit in memory together.
  let program;
  beforeAll(() => {
    program = programWith(modules, Object.values(files).flat());
    return () => {
      program = undefined;
    };
  });

  test("every export is still there", async () => {
    expectNone(await missingExports(exports, program, modules));
  });

  test.each(Object.keys(files))("its %s still compile", (kind) => {
    expect(files[kind]).not.toEqual([]);
    expectNone(problemsIn(program, files[kind]));
  });

  for (const file of files.examples) {
    const [run, title] = [() => import(file), basename(file)];
    if (readFileSync(file, "utf8").includes('from "vitest"')) describe(`the tests in ${title}`, run);
    else test(`the example ${title} still gives what it says`, run);
  }
});
