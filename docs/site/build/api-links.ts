import type { MarkdownRenderer } from "vitepress";
import { type ApiEntry, entryFor } from "./api-entries.js";
import { type Mention, meansTheExport, namesImportedBy } from "./mentions.js";
import { routeOf } from "./pages.js";

type Token = ReturnType<MarkdownRenderer["parse"]>[number];

/** Each run of prose and each cell below a table's head, with the heading of its column. Headings are left out. */
function* textsIn(tokens: readonly Token[]): Generator<[text: Token, column: string | undefined]> {
  let columns: string[] = [];
  let cells = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.type === "table_open") [columns, cells] = [[], 0];
    if (token.type !== "inline") continue;
    const parent = tokens[index - 1]?.type;
    if (parent === "th_open") columns.push(token.content);
    else if (parent === "td_open") yield [token, columns[cells++ % columns.length]];
    else if (parent !== "heading_open") yield [token, undefined];
  }
}

/** Links inline code that is the name of an export to its entry in the API reference. */
export function apiLinks(md: MarkdownRenderer, entries: readonly ApiEntry[]): void {
  md.core.ruler.push("api-links", ({ src, tokens, env, Token }) => {
    const page: string | undefined = env.relativePath;
    if (!page || page.startsWith("api/")) return;
    const imported = namesImportedBy(src);
    const usesAdapters = /from "@?wend\/interop\//.test(src);

    for (const [text, column] of textsIn(tokens)) {
      let isInLink = false;
      text.children = (text.children ?? []).flatMap((token, index, siblings) => {
        if (token.type.startsWith("link_")) isInLink = token.type === "link_open";
        const entry = token.type === "code_inline" && !isInLink && entryFor(token.content, entries, usesAdapters);
        if (!entry) return [token];
        const [before = "", after = ""] = [siblings[index - 1]?.content, siblings[index + 1]?.content];
        const mention: Mention = { name: entry.name, page, column, before, after };
        if (!meansTheExport(mention, imported)) return [token];
        const open = new Token("link_open", "a", 1);
        open.attrSet("href", `${routeOf(entry.page)}#${entry.anchor}`);
        return [open, token, new Token("link_close", "a", -1)];
      });
    }
  });
}
