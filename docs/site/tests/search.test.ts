import { expect, test } from "vitest";
import { open } from "./browser.fixture.js";

/** The addresses that a search finds, best first. */
async function search(words) {
  const page = await open("/");
  await page.getByRole("button", { name: "Search" }).click();
  await page.locator("#localsearch-input").fill(words);
  await page.locator("a.result").first().waitFor();
  return page.locator("a.result").evaluateAll((all) => all.map((link) => link.getAttribute("href")));
}

test.each([
  ["populate", "populate"],
  ["batched", "populate"],
  ["retry", "quotas"],
  ["limiter", "quotas"],
  ["rewrite", "rewrite"],
  ["focus", "focus"],
])("a search for %s has docs/%s.md first or second", async (word, page) => {
  const pages = (await search(word)).map((link) => link.split("#")[0]);
  expect(pages.slice(0, 2)).toContain(`/docs/${page}.html`);
});

test("a type is found where it is declared, and not in each module that passes it on", async () => {
  const links = await search("AsyncOptions");
  expect(links.filter((link) => /^\/api\/.*#asyncoptions$/.test(link))).toHaveLength(1);
});

test("search finds the manual and the API reference", async () => {
  const links = await search("traverseBatched");
  expect(links).toContain("/api/async.html#traversebatched");
  expect(links.some((link) => link.startsWith("/docs/"))).toBe(true);
});
