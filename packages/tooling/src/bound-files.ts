import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import type ts from "typescript";
import { type BoundClass, boundClasses } from "./bound-classes.js";
import { methodOf } from "./bound-method.js";
import { findOperations, type Operation } from "./bound-operations.js";
import { boundFolder, type Sources } from "./bound-sources.js";
import { root } from "./workspace.js";

/** The command that rewrites the generated files. */
export const refreshCommand: string =
  "npx vitest run --config packages/tooling/vitest.config.ts --typecheck.enabled=false bound-files --update";

function importsOf({ specifierOf }: Sources, keyword: string, symbols: readonly ts.Symbol[]): string {
  const lines = symbols.flatMap((symbol) => {
    const specifier = specifierOf(symbol);
    return specifier ? [`${keyword} { ${symbol.name} } from "${specifier}";`] : [];
  });
  return [...new Set(lines)].join("\n");
}

function operationsOf(entry: BoundClass, operations: readonly Operation[]): Operation[] {
  return operations.filter(({ classes }) => classes.includes(entry));
}

function interfaces(sources: Sources, operations: readonly Operation[]): string {
  const types = ["Shape", "BiShape"].map((name) => sources.exportsOf("@wend/core").get(name) as ts.Symbol);
  const declarations = boundClasses.map((entry) => {
    const methods = operationsOf(entry, operations).flatMap(({ name, overloads }) =>
      overloads.map((overload) => methodOf(sources.checker, name, overload)),
    );
    types.push(...methods.flatMap((method) => method.types));
    const summary = entry.extends || entry === boundClasses[0] ? "The operations of" : "The operations that only suit";
    return `/** ${summary} ${entry.description}, bound to one shape. */
      export interface Bound${entry.name}<${entry.typeParameters}> ${entry.extends ? `extends ${entry.extends}` : ""} {
      ${methods.map(({ text }) => text).join("\n")}
      }`;
  });
  return [importsOf(sources, "import type", types), ...declarations].join("\n\n");
}

function tables(sources: Sources, operations: readonly Operation[]): string {
  const rows = boundClasses.map((entry) => {
    const names = operationsOf(entry, operations).map(({ name }) => name);
    return `{ members: ${JSON.stringify(entry.members)}, operations: { ${names.join(", ")} } }`;
  });
  return `${importsOf(
    sources,
    "import",
    operations.map(({ symbol }) => symbol),
  )}

    interface Table {
      readonly members: readonly string[];
      readonly operations: Readonly<Record<string, (...parameters: never[]) => unknown>>;
    }

    /** The operations to bind for a shape that has all of a table's \`members\`. */
    export const boundTables: readonly Table[] = [${rows.join(", ")}];`;
}

/** Biome also merges and sorts the imports. */
function formatted(path: string, code: string): string {
  const biome = createRequire(import.meta.url).resolve("@biomejs/biome/bin/biome");
  const input = `// Generated from the operations' own signatures. To refresh it, run this from the root:\n// ${refreshCommand}\n\n${code}\n`;
  const command = [biome, "check", "--write", `--stdin-file-path=${path}`];
  return execFileSync(process.execPath, command, { cwd: root, input, encoding: "utf8" });
}

/** The types and the run-time tables of `bindShape`, as the text of each file by its path. */
export function boundFiles(sources: Sources): Map<string, string> {
  const operations = findOperations(sources);
  return new Map(
    Object.entries({ "bound.ts": interfaces, "bound-tables.ts": tables }).map(([name, write]) => {
      const path = join(boundFolder, name);
      return [path, formatted(path, write(sources, operations))];
    }),
  );
}
