import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";
import { markdownFiles } from "../../../packages/tooling/src/doc-files.js";
import { filesIn, root } from "../../../packages/tooling/src/workspace.js";
import { withEverydayNames } from "./everyday-names.js";
import { jobPreset } from "./job-preset.js";

/** Each page's Markdown, by its path in the repository. The API reference is under `api`. */
export type Pages = ReadonlyMap<string, string>;

/** The path of the page that a link to `path` shows: a folder shows its README, and a source file its listing. */
export function pageFor(path: string): string {
  if (/\.(ts|js|json)$/.test(path)) return `${path}.md`;
  return path.endsWith(".md") ? path : posix.join(path, "README.md");
}

/** A README is its folder's index. */
export function servedAs(page: string): string {
  return page.replace(/(^|\/)README\.md$/, "$1index.md");
}

/** A page's address in the site. */
export function routeOf(page: string): string {
  return `/${servedAs(page)}`.replace(/\/index\.md$/, "/").replace(/\.md$/, ".html");
}

/** The files of the repository that a page links to or shows. */
function linkedFiles(page: string, markdown: string): string[] {
  return [...markdown.matchAll(/\]\(([\w./-]+)[#)]/g)]
    .map(([, link = ""]) => posix.join(posix.dirname(page), link))
    .filter((path) => !path.startsWith("..") && existsSync(join(root, path)) && statSync(join(root, path)).isFile());
}

/** The READMEs, the docs, a listing of each source file that they link to, and the API reference. */
export function readPages(): Pages {
  const read = (base: string, file: string): [string, string] => [
    relative(base, file).replaceAll(sep, "/"),
    readFileSync(file, "utf8"),
  ];
  const pages = new Map(markdownFiles().map((file) => read(root, file)));
  for (const path of [...pages].flatMap(([page, markdown]) => linkedFiles(page, markdown))) {
    if (pageFor(path) !== `${path}.md`) continue;
    pages.set(
      pageFor(path),
      `# ${path}\n\n~~~~${posix.extname(path).slice(1)}\n${readFileSync(join(root, path))}~~~~\n`,
    );
  }
  const generated = join(root, "docs/site/.generated");
  const api = new Map(filesIn(join(generated, "api"), /\.md$/).map((file) => read(generated, file)));
  return new Map([...pages, ...api, ["api/README.md", withEverydayNames(api)]]);
}

/** Adds what only the site can show. */
function withExtras(page: string, markdown: string): string {
  if (page.startsWith("api/") || page.endsWith(".ts.md")) return `---\npageClass: wrapped-code\n---\n${markdown}`;
  if (page.startsWith("docs/coming-from/")) return `---\npageClass: comparison-page\n---\n${markdown}`;
  if (page === "docs/playground.md") {
    const settings = "---\nsidebar: false\naside: false\nprev: false\nnext: false\npageClass: playground-page\n---\n";
    return settings + markdown.replace(/^## /m, "<ClientOnly><WendPlayground /></ClientOnly>\n\n## ");
  }
  const preset = jobPreset(page, markdown);
  if (!preset) return markdown;
  return `${markdown}\n[Open this in the playground](../playground.md?preset=${preset.name})\n`;
}

/** Writes a file, and the folders above it. */
export function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/** Copies the pages and their images to `folder`, laid out as in the repository so that relative links hold. */
export function stage(pages: Pages, folder: string): void {
  rmSync(folder, { recursive: true, force: true });
  for (const [page, markdown] of pages) {
    write(join(folder, page), withExtras(page, markdown));
    for (const image of linkedFiles(page, markdown).filter((path) => /\.(svg|png|jpg|gif|webp)$/.test(path))) {
      cpSync(join(root, image), join(folder, image));
    }
  }
}
