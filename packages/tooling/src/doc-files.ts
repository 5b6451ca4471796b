import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { filesIn, published, root } from "./workspace.js";

/** The folders of `docs` that hold the site's tools and its output. */
const NOT_PAGES: readonly string[] = ["site", "dist"];

/** The READMEs and the docs. */
export function markdownFiles(): string[] {
  const readmes = [root, ...published.map(({ folder }) => folder)].map((folder) => join(folder, "README.md"));
  const pages = readdirSync(join(root, "docs"), { withFileTypes: true })
    .filter(({ name }) => !NOT_PAGES.includes(name))
    .flatMap((entry) => {
      const path = join(root, "docs", entry.name);
      return entry.isDirectory() ? filesIn(path, /\.md$/) : path;
    });
  return [...readmes.filter(existsSync), ...pages.filter((path) => path.endsWith(".md")).sort()];
}
