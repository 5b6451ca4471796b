import { readFileSync } from "node:fs";
import { join } from "node:path";
import { filesIn } from "@wend/tooling/workspace";
import { createMarkdownRenderer } from "vitepress";
import { expect, test } from "vitest";
import { apiEntries, entryFor } from "../build/api-entries.js";
import { apiLinks } from "../build/api-links.js";
import { dist, open } from "./browser.fixture.js";

const entries = apiEntries(
  new Map([
    ["api/interop/effect.md", "### results"],
    ["api/a.md", "#### size\n### size()\n### mapAsync()\n### limiter()\n### twice\n## References\n### results"],
    ["api/b.md", "### results\n### twice"],
    ["docs/guide.md", "### limiter"],
  ]),
);
const md = await createMarkdownRenderer(dist, { config: (md) => md.use(apiLinks, entries) });

test.each([
  ["size", { page: "api/a.md", anchor: "size-1" }],
  ["limiter", { page: "api/a.md", anchor: "limiter" }],
  ["results", { page: "api/b.md", anchor: "results" }],
  ["twice", undefined],
])("the entry for %s is %j", (name, place) => {
  expect(entryFor(name, entries)).toEqual(place && { name, ...place });
});

const IMPORTS = '~~~\nimport {\n  limiter,\n  mapAsync,\n} from "wend";\nimport { size } from "lodash";\n~~~\n\n';
const table = (head, row) => `| ${head} |\n| - | - |\n| ${row} |\n| ${row} |`;

test.each([
  ["guide", "Use `mapAsync`, and not `mapAsync(xs, f)` or `mapLater`.", ["mapAsync"]],
  ["guide", "## `mapAsync`\n\n[The **`mapAsync`** page](x.md), then `mapAsync`", ["mapAsync"]],
  ["guide", "`limiter` and `size`", []],
  ["guide", `${IMPORTS}\`limiter\` and \`size\``, ["limiter"]],
  ["guide", `${IMPORTS}The option \`limiter\`, or the \`limiter\` option`, []],
  ["guide", "Bluebird's `mapAsync`", []],
  ["guide", "Wend's `mapAsync`", ["mapAsync"]],
  ["guide", IMPORTS + table("Option | Means", "`limiter` | As in `mapAsync`"), ["mapAsync", "mapAsync"]],
  ["guide", table("To | Use", "Count | `size`"), []],
  ["operations", `${table("To | Use", "Count | `size`")}\n\nA batch has a \`size\`.`, ["size", "size"]],
  ["operations", table("To | Use", "Check | `results`"), ["results", "results"]],
  ["operations", `${table("To | Use", "Check | `results`")}\n\nimport { x } from "wend/interop/effect";`, []],
  ["coming-from/x", IMPORTS + table("There | Wend", "`mapAsync` | `size`"), ["size", "size"]],
  ["coming-from/x", "`mapAsync`", []],
  ["coming-from/x", `${IMPORTS}\`mapAsync\` and \`limiter\``, ["mapAsync"]],
])("in docs/%s.md, %j links %j", (page, markdown, names) => {
  const html = md.render(markdown, { relativePath: `docs/${page}.md` });
  expect(html.match(/(?<=<a href="\/api\/[^>]*><code>)\w+/g) ?? []).toEqual(names);
});

test("each linked name in the site leads to the entry with that name", () => {
  const read = (file) => readFileSync(file, "utf8");
  const links = filesIn(join(dist, "docs"), /\.html$/).flatMap((file) => [
    ...read(file).matchAll(/<a href="(\/api\/[^"#]+)#([^"]+)"><code[^>]*>(\w+)</g),
  ]);
  expect(links.map(([, , , name]) => name)).toEqual(expect.arrayContaining(["populate", "lookUp", "mapAsync"]));
  for (const [, path, id, name] of new Map(links.map((link) => [link[0], link])).values()) {
    expect(new RegExp(`<(\\w+) id="${id}"[^>]*>(\\w*)`).exec(read(join(dist, path))).slice(1)).toEqual(["h3", name]);
  }
});

test("a name in the manual opens its entry", async () => {
  const page = await open("/docs/operations.html");
  await page.locator("main").getByRole("link", { name: "mapAsync", exact: true }).first().click();
  await expect.poll(() => page.locator("h3#mapasync").isVisible()).toBe(true);
});
