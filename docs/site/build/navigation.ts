import { posix } from "node:path";
import { titleOf } from "../../../packages/tooling/src/doc-blocks.js";
import { type Pages, pageFor } from "./pages.js";

/** A page, as a list names it. */
export interface Entry {
  readonly title: string;
  readonly path: string;
  readonly summary: string;
}

/** A group of the sidebar and of `llms.txt`. */
export interface Section {
  readonly title: string;
  readonly entries: readonly Entry[];
}

/** The first link of each table row and list item, with the words that follow it. */
function listedIn(markdown: string, folder: string): Entry[] {
  return [...markdown.matchAll(/^(?:[|*-]|\d+\.) .*?\[([^\]]+)\]\(([\w./-]+)[^)]*\)[ *|:.]*(.*?)[ |]*$/gm)].map(
    ([, title = "", link = "", summary = ""]) => ({
      title: title.replaceAll("`", ""),
      path: pageFor(posix.join(folder, link)),
      summary,
    }),
  );
}

/** The jobs, in the order of their list. */
export function jobsIn(pages: Pages): Entry[] {
  return listedIn(pages.get("docs/jobs/README.md") ?? "", "docs/jobs").filter(({ path }) =>
    path.startsWith("docs/jobs/"),
  );
}

/** The site's contents, from the README's "Pages" table and the lists of jobs and libraries. Throws for a page in none. */
export function navigation(pages: Pages): Section[] {
  const under = (pattern: RegExp): Entry[] =>
    [...pages]
      .filter(([path]) => pattern.test(path))
      .map(([path, markdown]) => ({ title: titleOf(markdown) ?? path, path, summary: "" }));
  const table =
    pages
      .get("README.md")
      ?.split(/^## /m)
      .find((part) => part.startsWith("Pages\n")) ?? "";
  const sections = [
    { title: "Manual", entries: listedIn(table, ".") },
    { title: "Jobs", entries: jobsIn(pages) },
    { title: "Coming from", entries: listedIn(pages.get("docs/coming-from.md") ?? "", "docs") },
    { title: "Packages", entries: under(/^packages\/[^/]+\/README\.md$/) },
    { title: "API reference", entries: under(/^api\/(?!README)/) },
  ];
  const listed = new Set(sections.flatMap(({ entries }) => entries.map(({ path }) => path)));
  // The top bar links to the playground and to the list of jobs.
  const missing = under(/^docs\/(?!playground\.md|jobs\/README\.md)/).filter(({ path }) => !listed.has(path));
  if (missing.length > 0) {
    const paths = missing.map(({ path }) => path).join(", ");
    throw new Error(`None of the README's "Pages" table, docs/jobs/README.md and docs/coming-from.md lists ${paths}`);
  }
  return sections;
}
