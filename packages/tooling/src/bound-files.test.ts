import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { boundFiles, refreshCommand } from "./bound-files.js";
import { boundFolder, loadSources } from "./bound-sources.js";

test("bindShape's generated files are up to date", async () => {
  for (const [path, text] of boundFiles(loadSources()))
    await expect(text, `${path} is stale. Run: ${refreshCommand}`).toMatchFileSnapshot(path);
});

const index = join(boundFolder, "index.ts");

function generateAfter(edit: (text: string) => string) {
  const read = (path: string) => (join(path) === index ? edit(readFileSync(path, "utf8")) : ts.sys.readFile(path));
  return [...boundFiles(loadSources(read)).values()];
}

const adding = (code: string) => (text: string) =>
  `import type { Foldable, Functor, Shape, Traversable } from "@wend/core";\n${text}\n${code}`;

test("a new export is bound, with a default as an optional parameter", () => {
  const [types, tables] = generateAfter(
    adding("export function fresh<T extends Shape, A>(shape: Foldable<T>, a: A, n: number = 1, ...more: A[]): void {}"),
  );
  expect(types).toContain("fresh<A>(a: A, n?: number, ...more: A[]): void;");
  expect(tables).toContain(" fresh,");
});

test.each([
  ["suits no class", "export function odd<T extends Shape>(shape: Functor<T>): void {}", "No class of shapes"],
  [
    "has overloads for different classes",
    `export declare function odd<T extends Shape>(shape: Traversable<T>): 1;
     export declare function odd<T extends Shape>(shape: Foldable<T>): 2;`,
    "No class of shapes",
  ],
  ["names its shape otherwise", "export function odd<U extends Shape>(shape: Foldable<U>): void {}", "T and H"],
])("a new export that %s is refused", (_, code, message) => {
  expect(() => generateAfter(adding(code))).toThrow(message);
});

test("an exception that names no export is refused", () => {
  expect(() => generateAfter((text) => text.replace(/export \{ bindShape \}.*/, ""))).toThrow("Remove bindShape");
});
