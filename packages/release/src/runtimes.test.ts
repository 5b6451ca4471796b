import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromiumPath } from "@wend/tooling/chromium";
import { entryPoints } from "@wend/tooling/workspace";
import { chromium } from "playwright-core";
import { describe, expect, inject, test } from "vitest";
import { run, SMOKE } from "./project.fixture.js";

const main = join(inject("scratch"), "main");
const specifiers = entryPoints.map(({ specifier }) => specifier);

describe.each([
  ["Node 20", ["node@20"]],
  ["Node 22", ["node@22"]],
  ["Node 24", ["node@24"]],
  ["Bun", ["bun@1.5.0"]],
  ["Deno", ["deno@2.9.6", "run", "--no-lock", "--allow-read", "--allow-env"]],
])("%s", (_, command) => {
  test.each(["import.mjs", "require.cjs"])("loads every entry point and does the main job, from %s", (program) => {
    expect(JSON.parse(run(main, "npx", "-y", ...command, program, ...specifiers))).toEqual(SMOKE);
  });
});

test("Chromium does the main job, with no bundler", async () => {
  const imports = Object.fromEntries(
    specifiers.map((specifier) => {
      const [, name, subpath = "index"] = /^(@wend\/[^/]+|wend)(?:\/(.+))?$/.exec(specifier);
      return [specifier, `/node_modules/${name}/dist/${subpath}.js`];
    }),
  );
  const html = `<script type="importmap">${JSON.stringify({ imports })}</script><script src="/smoke.cjs"></script>`;
  const browser = await chromium.launch({ executablePath: chromiumPath() });
  try {
    const page = await browser.newPage();
    // Every request is answered from the project's folder, so none leaves the browser.
    await page.route("**", (route) => {
      const { pathname } = new URL(route.request().url());
      const script = () => ({ contentType: "text/javascript", body: readFileSync(join(main, pathname)) });
      return route.fulfill(pathname.endsWith("js") ? script() : { contentType: "text/html", body: html });
    });
    await page.goto("http://localhost/");
    expect(await page.evaluate("smoke((specifier) => import(specifier))")).toEqual(SMOKE);
  } finally {
    await browser.close();
  }
});
