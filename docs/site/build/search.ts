import type { DefaultTheme } from "vitepress";
import { withoutReExports } from "./api-entries.js";

/** How much a section counts when it has this word. VitePress copies this function to the browser, so it stands alone. */
function weightOf(address: string, word: string, section?: Record<string, unknown>): number {
  // The reference names everything many times over, and would bury the manual.
  if (address.startsWith("/api/")) return 0.5;
  if (!/^\/docs\/[\w-]+\.html/.test(address)) return 1;
  const { title, titles: above } = section as { title: string; titles: string[] };
  const isInPageTitle = above.length === 0 && title.toLowerCase().split(/\W+/).includes(word);
  return isInPageTitle ? 4 : 1;
}

/** The site's search, which puts first the page of the manual that is about a word. */
export const search: DefaultTheme.Config["search"] = {
  provider: "local",
  options: {
    _render: (source, env, md) =>
      md.render(env.relativePath.startsWith("api/") ? withoutReExports(source) : source, { ...env, forSearch: true }),
    miniSearch: { searchOptions: { boostDocument: weightOf } },
  },
};
