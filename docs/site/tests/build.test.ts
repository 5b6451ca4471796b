import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { brokenLinks } from "../build/broken-links.js";
import { navigation } from "../build/navigation.js";
import { importsAreOffered } from "../build/offered.js";
import { write } from "../build/pages.js";

test("a link to a missing page or anchor is broken", () => {
  const folder = mkdtempSync(join(tmpdir(), "wend-site-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const links = ["a/", "/a/#here", "https://example.com/x", "b.html", "a/#there", "#here"];
  write(join(folder, "index.html"), links.map((link) => `<a href="${link}"></a>`).join(""));
  write(join(folder, "a/index.html"), '<h1 id="here"></h1>');
  expect(brokenLinks(folder)).toEqual(["index.html: b.html", "index.html: a/#there", "index.html: #here"]);
});

const pages = new Map([
  [
    "README.md",
    "# W\n\n## Pages\n\n| Page | Covers |\n| - | - |\n| [A](docs/a.md) | First |\n\n## More\n\n- [B](b.md)",
  ],
  ["docs/jobs/README.md", "# Jobs\n\n- [Z](z.md): last\n- [Y](y.md)\n"],
]);

test("the navigation follows the README's table and the list of jobs", () => {
  const [manual, jobs] = navigation(pages);
  expect(manual.entries).toEqual([{ title: "A", path: "docs/a.md", summary: "First" }]);
  expect(jobs.entries.map(({ path }) => path)).toEqual(["docs/jobs/z.md", "docs/jobs/y.md"]);
});

test.each([
  ["wend", true],
  ["wend/populate", true],
  ["wend/rewrite", true],
  ["wend/interop/rate-limiter-flexible", true],
  ["wend/interop/effect", false],
  ["zod", false],
  ["node:fs", false],
])("whether code that imports %s can be a preset is %s", (name, expected) => {
  expect(importsAreOffered(`import { map } from "wend";\nimport * as other from "${name}";`)).toBe(expected);
});

test("a page that nothing lists is an error", () => {
  expect(() => navigation(new Map([...pages, ["docs/jobs/x.md", "# X"]]))).toThrow("docs/jobs/x.md");
});
