import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { nodes } from "@wend/focus";
import { rewrite, skip, splice } from "@wend/rewrite";
import { fromMarkdown } from "mdast-util-from-markdown";
import { remove } from "unist-util-remove";
import { SKIP, visit } from "unist-util-visit";
import { describe, expect, test } from "vitest";

const acornFile = createRequire(import.meta.url).resolve("acorn");
const read = (path, base) => readFileSync(new URL(path, base), "utf8");

describe.each([
  ["acorn's README", read("../README.md", `file://${acornFile}`)],
  ["the manual's page on async work", read("../../../docs/async.md", import.meta.url)],
])("on %s", (_, text) => {
  const tree = nodes("children");

  test("it splices and skips as unist-util-visit does", () => {
    const expected = fromMarkdown(text);
    visit(expected, (node, index, parent) => {
      if (node.type === "heading") return SKIP;
      if (node.type === "inlineCode") parent.children[index] = { type: "text", value: node.value };
      if (node.type !== "link") return undefined;
      parent.children.splice(index, 1, ...node.children);
      return [SKIP, index];
    });
    const answers = {
      heading: () => skip,
      inlineCode: ({ value }) => ({ type: "text", value }),
      link: ({ children }) => splice(...children),
    };
    const source = fromMarkdown(text);
    expect(rewrite(tree, source, { enter: (node) => answers[node.type]?.(node) })).toEqual(expected);
    expect(source).toEqual(fromMarkdown(text));
    expect(source).not.toEqual(expected);
  });

  test("it prunes as unist-util-remove does", () => {
    const expected = fromMarkdown(text);
    remove(expected, ["text", "code"]);
    const isGone = (node) => node.type === "text" || node.type === "code" || node.children?.length === 0;
    expect(rewrite(tree, fromMarkdown(text), (node) => (isGone(node) ? splice() : undefined))).toEqual(expected);
  });
});
