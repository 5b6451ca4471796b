import { basename, dirname, join, relative } from "node:path";
import ts from "typescript";
import { type CodeBlock, codeBlocks, titleOf } from "./doc-blocks.js";
import { root } from "./workspace.js";

/** The parts of a job page that run without its plain code. */
export interface Job {
  readonly title: string;
  /** The data and the fake services. */
  readonly setup: CodeBlock;
  readonly withWend: CodeBlock;
}

/** Whether a Markdown file is one of the jobs in `docs/jobs`. */
export function isJobPage(file: string): boolean {
  return dirname(file) === join(root, "docs/jobs") && basename(file) !== "README.md";
}

function importsOf({ code }: CodeBlock): string[] {
  return ts.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
}

function declares(block: CodeBlock | undefined, section: string, name: string): block is CodeBlock {
  return block?.section === section && block.before !== "" && new RegExp(`^const ${name}\\b`, "m").test(block.code);
}

/** Reads a job page, and throws if a part is missing. */
export function jobOf(file: string, markdown: string): Job {
  const needs = (what: string): Error => new Error(`${relative(root, file)} is a job page, so it needs ${what}`);
  const title = titleOf(markdown);
  const [setup, plain, withWend] = codeBlocks(markdown);
  if (!title) throw needs("a title");
  if (!setup || importsOf(setup).length > 0) throw needs("a first `ts` block with the data, and no imports");
  if (!declares(plain, "Plain code", "plain")) {
    throw needs('a second block, `ts continued` under "## Plain code", with `const plain`');
  }
  if (!declares(withWend, "With Wend", "result")) {
    throw needs('a third block, `ts continued` under "## With Wend", with `const result`');
  }
  if (!/^result;\s*\/\/ => /m.test(withWend.code)) throw needs("to show its value, with `result; // => value`");
  if (!importsOf(withWend).every((name) => /^wend(\/|$)/.test(name))) {
    throw needs('to import only from "wend" or "wend/NAME" under "## With Wend"');
  }
  return { title, setup, withWend };
}
