import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { dist, open } from "./browser.fixture.js";

test("the README is the home page, and leads to the packages", async () => {
  const page = await open("/");
  await page.locator("main").getByRole("link", { name: "Installing", exact: true }).first().click();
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

test("search finds the manual and the API reference", async () => {
  const page = await open("/");
  await page.getByRole("button", { name: "Search" }).click();
  await page.locator("#localsearch-input").fill("traverseBatched");
  const links = () => page.locator("a.result").evaluateAll((all) => all.map((link) => link.getAttribute("href")));
  await expect.poll(links).toContain("/api/async.html#traversebatched");
  expect((await links()).some((link) => link.startsWith("/docs/"))).toBe(true);
});

test("a continued block shows types from the block before it, and not its code", async () => {
  const page = await open("/docs/jobs/read-settings.html", { colorScheme: "dark" });
  const block = page.locator("div.language-ts").last();
  expect(await block.innerText()).not.toMatch("const env");
  await block.getByText("env", { exact: true }).hover();
  await expect
    .poll(() => page.locator(".v-popper__popper--shown").allInnerTexts())
    .toEqual([expect.stringMatching("WORKERS: string")]);
  expect(await page.locator("html").getAttribute("class")).toMatch("dark");
});

test("llms.txt lists Markdown files of the site", () => {
  const links = [...readFileSync(join(dist, "llms.txt"), "utf8").matchAll(/^- \[.*?\]\((.*?)\)/gm)].map(
    ([, link]) => link,
  );
  expect(links).toEqual(expect.arrayContaining(["docs/jobs/read-settings.md", "api/core.md"]));
  expect(links.filter((link) => !existsSync(join(dist, link)))).toEqual([]);
});
