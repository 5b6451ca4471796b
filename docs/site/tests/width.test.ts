import { expect, test } from "vitest";
import { readPages, routeOf } from "../build/pages.js";
import { open } from "./browser.fixture.js";
import { linkTo } from "./playground.fixture.js";

const PAGES = ["/", "/docs/populate.html", "/docs/guide.html"];
// A headless browser draws no scroll bar, and one that does has this much less room.
const SCROLL_BAR = 15;

/** Puts one line of 80 columns in each block of code, and gives by how many pixels each then scrolls. */
function overflows(page) {
  return page.locator("main div[class*=language-] > pre").evaluateAll((blocks) =>
    blocks.map((block) => {
      block.querySelector("code").textContent = "0".repeat(80);
      return block.scrollWidth - block.clientWidth;
    }),
  );
}

async function openAt(path, width) {
  const page = await open(path, { viewport: { width, height: 800 } });
  await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
  return page;
}

const pageWidth = (page) => page.evaluate(() => document.documentElement.scrollWidth);

test.each([1280, 1366, 1440])("80 columns of code need no scrolling at %i px", async (width) => {
  for (const path of PAGES) {
    const page = await openAt(path, width);
    await page.addStyleTag({ content: `body { padding-right: ${SCROLL_BAR}px }` });
    expect(new Set(await overflows(page)), path).toEqual(new Set([0]));
    expect(await pageWidth(page), path).toBe(width);
  }
});

test("no code and no table is cut off at 1280 px", async () => {
  const paths = [...readPages().keys()].map(routeOf);
  expect(paths).toEqual(expect.arrayContaining(["/api/async.html", "/docs/coming-from/results.html"]));
  const page = await openAt("/", 1280);
  for (const path of paths) {
    await page.goto(path);
    await page.addStyleTag({ content: `body { padding-right: ${SCROLL_BAR}px }` });
    const cut = await page
      .locator("main :is(pre, table)")
      .evaluateAll((all) => all.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.textContent));
    expect.soft(cut, path).toEqual([]);
    expect(await pageWidth(page), path).toBe(1280);
  }
});

test("the playground's editor does not wrap 80 columns at 1280 px", async () => {
  const code = `//\n// ${"0".repeat(77)}`;
  const page = await openAt(linkTo(code), 1280);
  const heightOf = async (line) => (await page.locator(".cm-line").nth(line).boundingBox()).height;
  await expect.poll(() => page.locator(".cm-line").count()).toBe(2);
  expect(await heightOf(1)).toBeCloseTo(await heightOf(0), 0);
});

test.each(PAGES)("on a phone the code of %s scrolls in its block, and the page does not", async (path) => {
  const page = await openAt(path, 360);
  expect(await pageWidth(page)).toBe(360);
  expect(Math.min(...(await overflows(page)))).toBeGreaterThan(0);
  expect(await pageWidth(page)).toBe(360);
  const block = page.locator("main div[class*=language-] > pre").first();
  expect(await block.evaluate((pre) => getComputedStyle(pre).overflowX)).toBe("auto");
});
