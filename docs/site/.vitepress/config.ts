import { join } from "node:path";
import { slug } from "github-slugger";
import type { DefaultTheme, UserConfig } from "vitepress";
import { root } from "../../../packages/tooling/src/workspace.js";
import { apiEntries } from "../build/api-entries.js";
import { apiLinks } from "../build/api-links.js";
import { brokenLinks } from "../build/broken-links.js";
import { hoverTypes, markForHover } from "../build/hover-types.js";
import { writeLlmsText } from "../build/llms-text.js";
import { navigation } from "../build/navigation.js";
import { readPages, routeOf, servedAs, stage } from "../build/pages.js";
import { playgroundModules } from "../build/playground-modules.js";
import { repositoryMarkdown } from "../build/repository-markdown.js";
import { search } from "../build/search.js";

const description: string = "Traversable and Foldable for TypeScript: Promise.all for any shape and any effect.";
const srcDir: string = join(root, "docs/site/.generated/pages");
const pages = readPages();
const sections = navigation(pages);
stage(pages, srcDir);

const config: UserConfig<DefaultTheme.Config> = {
  title: "Wend",
  description,
  head: [["link", { rel: "icon", href: "data:," }]],
  srcDir,
  outDir: join(root, "docs/dist"),
  cacheDir: join(root, "docs/site/.generated/cache"),
  rewrites: servedAs,
  metaChunk: true,
  // VitePress checks neither anchors nor the sidebar, so `buildEnd` checks the finished HTML instead.
  ignoreDeadLinks: true,
  markdown: {
    anchor: { slugify: (heading) => slug(heading) },
    attrs: { disable: true },
    codeTransformers: [hoverTypes()],
    config: (md) => md.use(repositoryMarkdown).use(markForHover).use(apiLinks, apiEntries(pages)),
  },
  vite: { plugins: [playgroundModules(pages)], build: { chunkSizeWarningLimit: 2500 } },
  themeConfig: {
    nav: [
      { text: "Jobs", link: routeOf("docs/jobs/README.md") },
      { text: "API", link: routeOf("api/README.md") },
      { text: "Playground", link: routeOf("docs/playground.md") },
    ],
    sidebar: sections.map(({ title, entries }) => ({
      text: title,
      collapsed: entries.every(({ path }) => !path.startsWith("docs/")),
      items: entries.map(({ title, path }) => ({ text: title, link: routeOf(path) })),
    })),
    outline: [2, 3],
    search,
  },
  buildEnd({ outDir }): void {
    writeLlmsText(outDir, description, sections, pages);
    const broken = brokenLinks(outDir);
    if (broken.length > 0) throw new Error(`Broken links:\n${broken.join("\n")}`);
  },
};

export default config;
