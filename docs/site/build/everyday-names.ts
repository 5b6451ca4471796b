import Slugger from "github-slugger";

type Group = readonly [purpose: string, module: string, names: readonly string[]];

const GROUPS: readonly Group[] = [
  ["Add looked-up fields", "populate", ["populate", "lookUp", "batched"]],
  ["Do async work on each element", "async", ["mapAsync", "forEachAsync", "mapSettled", "all"]],
  ["Work on data as it comes", "async", ["stream", "batches", "crawl"]],
  ["Keep to a quota, retry and time out", "async", ["limiter", "retrying", "timeLimited"]],
  ["Rewrite or fold a tree", "rewrite", ["rewrite", "rewriteAsync", "splice", "foldUp"]],
  ["Say where the values are", "focus", ["focus", "arrays", "nodes", "where", "anywhere"]],
  ["Change them, or check them all", "core", ["map", "traverse", "allErrors"]],
];

/** The names that another module declares than the rest of their group. */
const ELSEWHERE: Readonly<Record<string, string>> = { arrays: "array", allErrors: "result" };

/** The anchor of an export's entry. An earlier heading with the same words, such as an option's, gives it a number. */
function anchorOf(name: string, markdown: string): string | undefined {
  const slugger = new Slugger();
  for (const [, level, heading = ""] of markdown.matchAll(/^(#+) (.+)$/gm)) {
    const anchor = slugger.slug(heading);
    if (level === "###" && heading.replace("()", "") === name) return anchor;
  }
  return undefined;
}

/** The API reference's first page, with the everyday names above its modules. Throws for a name that has no entry. */
export function withEverydayNames(pages: ReadonlyMap<string, string>): string {
  const link = (name: string, module: string): string => {
    const anchor = anchorOf(name, pages.get(`api/${module}.md`) ?? "");
    if (!anchor) throw new Error(`The API reference has no ${name} in wend/${module}`);
    return `[\`${name}\`](${module}.md#${anchor})`;
  };
  const rows = GROUPS.map(
    ([purpose, module, names]) =>
      `| ${purpose} | ${names.map((name) => link(name, ELSEWHERE[name] ?? module)).join(", ")} |`,
  );
  const opening = [
    "## Everyday names",
    "",
    "These cover most work, and all come from `wend`. [Find the name](../docs/find-the-name.md) has an example of each.",
    "",
    "| To | Use |",
    "| --- | --- |",
    ...rows,
  ].join("\n");
  return (pages.get("api/README.md") ?? "").replace(/^## /m, `${opening}\n\n## `);
}
