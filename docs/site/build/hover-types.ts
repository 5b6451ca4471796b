import { join } from "node:path";
import { transformerTwoslash } from "@shikijs/vitepress-twoslash";
import type { MarkdownOptions, MarkdownRenderer } from "vitepress";
import { programOf } from "../../../packages/tooling/src/compile.js";
import { codeBlocks } from "../../../packages/tooling/src/doc-blocks.js";
import { root } from "../../../packages/tooling/src/workspace.js";

type Transformer = NonNullable<MarkdownOptions["codeTransformers"]>[number];

/** Shows types on hover. Examples compile as in the tests: with the same options, beside the same libraries. */
export function hoverTypes(): Transformer {
  const twoslashOptions = {
    compilerOptions: programOf([]).getCompilerOptions(),
    vfsRoot: join(root, "packages/tooling"),
  };
  // VitePress has an older Shiki, whose types differ in parts that this transformer does not use.
  return transformerTwoslash({ twoslashOptions }) as Transformer;
}

/** Marks each example for `hoverTypes`, and puts the code that it goes on from above it, out of sight. */
export function markForHover(md: MarkdownRenderer): void {
  md.core.ruler.push("mark-for-hover", ({ src, tokens, env }) => {
    if (env.forSearch || env.relativePath?.startsWith("api/")) return;
    for (const { line, code, before } of codeBlocks(src)) {
      const fence = tokens.find(({ type, map }) => type === "fence" && map?.[0] === line - 1);
      if (!fence) continue;
      fence.info = "ts twoslash";
      fence.content = before ? `${before}// ---cut---\n${code}` : code;
    }
  });
}
