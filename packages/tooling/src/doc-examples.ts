import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { codeBlocks } from "./doc-blocks.js";
import { markdownFiles } from "./doc-files.js";
import { isJobPage, jobOf } from "./doc-jobs.js";
import { claimsOf, hasExamples, tablesOf } from "./doc-tables.js";
import { entryPoints, filesIn, published, root } from "./workspace.js";

/** A piece of documentation code, as a module. */
export interface Example {
  /** The file and line that it comes from. */
  readonly place: string;
  readonly code: string;
}

/** A place as the name of a file, with no ending. */
export function fileNameOf(place: string): string {
  return place.replace(/\W/g, "_");
}

/** Turns each `expression; // => value` into an assertion. The comment may be on the next line. */
export function withAssertions(code: string): string {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest);
  let checked = code;
  for (const statement of [...file.statements].reverse().filter(ts.isExpressionStatement)) {
    const claim = /^\s*\/\/ => (.*(?:\n\/\/ {2,}.*)*)/.exec(code.slice(statement.end));
    if (!claim?.[1]) continue;
    const assertion = `assertSame(${statement.expression.getText(file)}, ${claim[1].replaceAll("\n//", "\n")});`;
    checked = checked.slice(0, statement.getStart(file)) + assertion + checked.slice(statement.end + claim[0].length);
  }
  if (checked.includes("// =>")) throw new Error(`A "// =>" follows no top-level expression in:\n${code}`);
  return `import { deepStrictEqual as assertSame } from "node:assert";\n${checked}`;
}

function find(file: string, pattern: RegExp): Example[] {
  const text = readFileSync(file, "utf8");
  return [...text.matchAll(pattern)].map((match) => ({
    place: `${relative(root, file)}:${text.slice(0, match.index).split("\n").length}`,
    code: match[1] ?? "",
  }));
}

/** The files that examples load, each from a block marked `js file=NAME`. */
export function supportFiles(): { name: string; code: string }[] {
  return markdownFiles()
    .flatMap((file) => [...readFileSync(file, "utf8").matchAll(/^```js file=(\S+)\n([\s\S]*?)^```/gm)])
    .map(([, name = "", code = ""]) => ({ name, code }));
}

/** The import of each name that the packages' files of this kind export. */
function importLines(files: RegExp): Map<string, string> {
  const lines = new Map<string, string>();
  for (const { source, specifier } of entryPoints.filter(({ source }) => files.test(source))) {
    for (const [, list = ""] of readFileSync(source, "utf8").matchAll(/export ([^;]*?\})/g)) {
      for (const [, type, member = ""] of list.slice(list.indexOf("{")).matchAll(/(type )?(\w+)/g)) {
        const keyword = type || list.startsWith("type") ? "import type" : "import";
        if (!lines.has(member)) lines.set(member, `${keyword} { ${member} } from "${specifier}";\n`);
      }
    }
  }
  return lines;
}

/** The import of each name that users have. */
export const publicImports: ReadonlyMap<string, string> = importLines(/\bindex\.ts$/);

/** The imports of the names that `code` uses, except those that `program` declares or imports itself. */
function importsFor(code: string, program: string, imports: ReadonlyMap<string, string>): string {
  const own = (word: string): boolean =>
    new RegExp(`^(const|let|interface|type|function\\*?|import( .*)?) ${word}\\b`, "m").test(program);
  return [...new Set(code.match(/\w+/g))]
    .filter((word) => imports.has(word) && !own(word))
    .map((word) => imports.get(word))
    .join("");
}

/**
 * The programs of a Markdown page. That of a job page also claims that its two versions agree. A table of examples goes
 * on from the block above it, and Wend's own names need no import there.
 */
export function pageExamples(file: string, markdown: string): Example[] {
  const page = relative(root, file);
  const compared = isJobPage(file) ? jobOf(file, markdown).withWend.line : undefined;
  const parts = [...codeBlocks(markdown), ...tablesOf(markdown).filter(hasExamples)].sort((a, b) => a.line - b.line);
  const examples: Example[] = [];
  for (const part of parts) {
    const start = "rows" in part || part.before ? examples.pop() : undefined;
    const before = start?.code ?? "";
    const code = "rows" in part ? claimsOf(part) : part.code;
    const imports = "rows" in part ? importsFor(code, before, publicImports) : "";
    examples.push({
      place: start?.place ?? `${page}:${part.line}`,
      code: `${before}\n${imports}${code}${part.line === compared ? "result; // => plain\n" : ""}`,
    });
  }
  return examples;
}

/** The `@example` of each doc comment, as a reader sees it. */
export function commentCode(): Example[] {
  return published
    .flatMap(({ folder }) => filesIn(join(folder, "src"), /(?<!\.test|\.test-d|\.fixture)\.ts$/))
    .flatMap((file) => find(file, /@example\n([\s\S]*?)\*\//g))
    .map(({ place, code }) => ({ place, code: code.replace(/^ *\* ?/gm, "") }));
}

/** Wend's own names need no import in a doc comment, so they are added here. */
function commentExamples(): Example[] {
  const imports = importLines(/\b(index|internal)\.ts$/);
  return commentCode().map(({ place, code }) => ({ place, code: importsFor(code, code, imports) + code }));
}

/** Every example in the READMEs, the docs and the doc comments. */
export function docExamples(): Example[] {
  return [...markdownFiles().flatMap((file) => pageExamples(file, readFileSync(file, "utf8"))), ...commentExamples()];
}
