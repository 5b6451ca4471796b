import { posix } from "node:path";
import { apiEntries, entryFor } from "./api-entries.js";

const GROUPS: readonly (readonly [purpose: string, names: readonly string[]])[] = [
  ["Add looked-up fields", ["populate", "lookUp", "batched"]],
  ["Do async work on each element", ["mapAsync", "forEachAsync", "mapSettled", "all"]],
  ["Work on data as it comes", ["stream", "batches", "crawl"]],
  ["Keep to a quota, retry and time out", ["limiter", "retrying", "timeLimited"]],
  ["Rewrite or fold a tree", ["rewrite", "rewriteAsync", "splice", "foldUp"]],
  ["Say where the values are", ["focus", "arrays", "nodes", "where", "anywhere"]],
  ["Change them, or check them all", ["map", "traverse", "allErrors"]],
];

/** The API reference's first page, with the everyday names above its modules. Throws for a name that has no entry. */
export function withEverydayNames(pages: ReadonlyMap<string, string>): string {
  const entries = apiEntries(pages);
  const link = (name: string): string => {
    const entry = entryFor(name, entries);
    if (!entry) throw new Error(`The API reference has no single entry for ${name}`);
    return `[\`${name}\`](${posix.relative("api", entry.page)}#${entry.anchor})`;
  };
  const rows = GROUPS.map(([purpose, names]) => `| ${purpose} | ${names.map(link).join(", ")} |`);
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
