// Prints a Markdown file with each `<!-- include: FILE -->` replaced by that file, reading four files at a time.
// A name is relative to the file that it is in, and an included file may have includes of its own.
import { readFile, realpath } from "node:fs/promises";
import { dirname, relative, resolve } from "node:path";
import { forEach } from "@wend/container";
import { nodes } from "@wend/focus";
import { rewriteAsync, splice } from "@wend/rewrite";
import type { Nodes, Root } from "mdast";
import { remark } from "remark";
import { decodeText } from "./decode-text.js";

const INCLUDE = /^\s*<!--\s*include:\s*(\S.*?)\s*-->\s*$/;
const HOLDS_BLOCKS: ReadonlySet<string | undefined> = new Set(["root", "blockquote", "listItem"]);

/** For each include, the file that it names, and the files that led to it. */
const includes = new WeakMap<Nodes, { file: string; chain: readonly string[] }>();

async function readText(file: string, signal?: AbortSignal): Promise<string> {
  try {
    return decodeText(await readFile(file, { signal })).replace(/\r\n?/g, "\n");
  } catch (cause) {
    throw new Error(`${relative(".", file)}: ${(cause as Error).message}`, { cause });
  }
}

async function load(name: string, before: readonly string[], signal?: AbortSignal): Promise<Root> {
  const file = await realpath(name);
  const chain = [...before, file];
  if (before.includes(file)) throw new Error(`Include cycle: ${chain.map((at) => relative(".", at)).join(" -> ")}`);
  const root = remark().parse(await readText(file, signal));
  forEach(nodes("children"), root, (node) => {
    const target = node.type === "html" && INCLUDE.exec(node.value)?.[1];
    if (target) includes.set(node, { file: resolve(dirname(file), target), chain });
  });
  return root;
}

function withIncludes(root: Root): Promise<Root> {
  return rewriteAsync(
    nodes("children"),
    root,
    {
      // Not an async function, so that the many nodes which need nothing cost no promise.
      enter(node, { parentNode }, { signal }) {
        const include = includes.get(node);
        if (!include || !HOLDS_BLOCKS.has(parentNode?.type)) return undefined;
        return load(include.file, include.chain, signal).then(({ children }) => splice(...children));
      },
    },
    { concurrency: 4 },
  );
}

const [first] = process.argv.slice(2);
try {
  if (!first) throw new Error("Usage: include-markdown FILE");
  process.stdout.write(remark().stringify(await withIncludes(await load(first, []))));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
