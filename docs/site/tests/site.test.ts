import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { codeBlocks } from "@wend/tooling/doc-blocks";
import { expect, test } from "vitest";
import { readPages, routeOf } from "../build/pages.js";
import { dist, open } from "./browser.fixture.js";

test("the README is the home page, and leads to the packages", async () => {
  const page = await open("/");
  await page.locator("main").getByRole("link", { name: "core", exact: true }).first().click();
  await expect.poll(() => page.locator("h1").textContent()).toMatch("@wend/core");
});

test("the API reference opens with the everyday names, and each leads to its entry", async () => {
  const names =
    `populate lookUp batched mapAsync forEachAsync mapSettled all stream batches crawl limiter retrying timeLimited
    rewrite rewriteAsync splice foldUp focus arrays nodes where anywhere map traverse allErrors`.split(/\s+/);
  const page = await open("/api/");
  expect(await page.locator("main h2").first().textContent()).toMatch("Everyday names");
  const links = page.locator("main table").first().getByRole("link");
  expect(await links.allTextContents()).toEqual(names);
  const targets = await links.evaluateAll((all) => all.map(({ pathname, hash }) => [pathname, hash.slice(1)]));
  const headings = targets.map(
    ([path, id]) => new RegExp(`<h3 id="${id}"[^>]*>(\\w+)`).exec(readFileSync(join(dist, path), "utf8"))?.[1],
  );
  expect(headings).toEqual(names);
});

/** The first name that a block declares at its top level. */
const declaredIn = (code) => /^const (\w+) = /m.exec(code)?.[1];

test("a continued block shows types from the block before it, and not its code", async () => {
  const { path, index, name } = [...readPages()]
    .flatMap(([path, markdown]) =>
      codeBlocks(markdown).map(({ code, before }, index) => ({ path, index, code, name: declaredIn(before) })),
    )
    .find(({ code, name }) => name && code.includes(`(${name},`));
  const page = await open(routeOf(path), { colorScheme: "dark" });
  const block = page.locator(".vp-doc > div > div.language-ts").nth(index);
  expect(await block.innerText()).not.toMatch(`const ${name} =`);
  await block.getByText(name, { exact: true }).first().hover();
  await expect
    .poll(() => page.locator(".v-popper__popper--shown").allInnerTexts())
    .toEqual([expect.stringMatching(`const ${name}: (?!any)`)]);
  expect(await page.locator("html").getAttribute("class")).toMatch("dark");
});

test.each(["/nowhere", "/docs/nowhere.html"])("%s gets the 404 page, which leads home", async (path) => {
  const page = await open("/");
  expect((await page.goto(path)).status()).toBe(404);
  await page.locator(".NotFound").getByRole("link").click();
  await expect.poll(() => page.locator("main h1").textContent()).toMatch("Wend");
});

test("llms.txt lists Markdown files of the site", () => {
  const links = [...readFileSync(join(dist, "llms.txt"), "utf8").matchAll(/^- \[.*?\]\((.*?)\)/gm)].map(
    ([, link]) => link,
  );
  expect(links).toEqual(expect.arrayContaining(["docs/populate.md", "api/core.md"]));
  expect(links.filter((link) => !existsSync(join(dist, link)))).toEqual([]);
});
