import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { codeBlocks } from "@wend/tooling/doc-blocks";
import { withAssertions } from "@wend/tooling/doc-examples";
import { root } from "@wend/tooling/workspace";
import ts from "typescript";
import { beforeAll, expect, inject, test } from "vitest";
import { project, run, tarballs, typeCheck } from "./project.fixture.js";

// What a newcomer does first, in a project that has the packed packages and nothing else.

const scratch = inject("scratch");
const user = join(scratch, "newcomer");

beforeAll(() => {
  const packed = tarballs(scratch);
  const scripts = { start: "node hash-directory/main.js" };
  project(user, { scripts, dependencies: packed, overrides: packed }, "--offline");
});

test("the README's first example compiles, and gives what it says", () => {
  const [{ code }] = codeBlocks(readFileSync(join(root, "README.md"), "utf8"));
  writeFileSync(join(user, "first.ts"), code);
  expect(typeCheck(scratch, "oldest-typescript", user, ["first.ts"], {})).toBe("");
  const program = ts.transpile(withAssertions(code), { target: "es2022", module: "esnext" });
  expect(program).toContain("assertSame(");
  writeFileSync(join(user, "first.js"), program);
  run(user, "node", "first.js");
});

test("npm start hashes a directory", () => {
  cpSync(join(root, "packages/examples/dist/hash-directory"), join(user, "hash-directory"), { recursive: true });
  expect(run(user, "npm", "start", "--", "node_modules/@wend/core")).toMatch(/README\.md[\s\S]*^Total: /m);
});
