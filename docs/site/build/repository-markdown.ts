import type { MarkdownRenderer } from "vitepress";
import { pageFor, servedAs } from "./pages.js";

/** Makes Markdown that is written for the repository mean the same in the site. */
export function repositoryMarkdown(md: MarkdownRenderer): void {
  md.core.ruler.push("repository-markdown", ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      // Vue would evaluate any {{ }} in it.
      if (token.type === "code_inline") token.attrSet("v-pre", "");
      const [, path, rest] = /^([\w./-]+)([?#].*)?$/.exec(token.attrGet("href") ?? "") ?? [];
      if (path) token.attrSet("href", servedAs(pageFor(path)) + (rest ?? ""));
    }
  });
}
