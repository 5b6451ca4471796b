import { expect, test } from "vitest";
import { open } from "./browser.fixture.js";
import { linkTo, PLAYGROUND, press, status, texts } from "./playground.fixture.js";

const PRESET = `${PLAYGROUND}?preset=populate-orders`;
const CODE = "const result = 1;";
const editor = (page) => page.getByLabel("Code", { exact: true });
const codeOn = async (page) => (await texts(page, ".cm-line")).join("\n");
const addressOf = (page) => page.evaluate(() => location.pathname + location.search + location.hash);
const followTopLink = (page, name) => page.locator(".VPNavBar").getByRole("link", { name, exact: true }).click();

async function edited(options = {}) {
  const page = await open(PRESET, options);
  await editor(page).click();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(CODE);
  return page;
}

test.each([
  [
    "a reload",
    async (page) => {
      await page.waitForURL(/#code=/);
      await page.reload();
    },
  ],
  [
    "another page and Back",
    async (page) => {
      await followTopLink(page, "API");
      await page.locator(".playground").waitFor({ state: "detached" });
      expect(await addressOf(page)).toBe("/api/");
      await page.goBack();
    },
  ],
  [
    "a link to a heading and a reload",
    async (page) => {
      await page.locator("main h2 a").first().click();
      await page.reload();
    },
  ],
  [
    "another preset and Back",
    async (page) => {
      await page.getByLabel("Preset").selectOption("rewrite-includes");
      await expect.poll(() => codeOn(page)).toMatch("rewriteAsync");
      await page.goBack();
    },
  ],
  [
    "the link to the playground and Back",
    async (page) => {
      await followTopLink(page, "Playground");
      await expect.poll(() => codeOn(page)).toMatch("import");
      await page.goBack();
    },
  ],
])("an edit outlasts %s", async (_name, leave) => {
  const page = await edited();
  await leave(page);
  await expect.poll(() => codeOn(page)).toBe(CODE);
  expect(await addressOf(page)).toBe(linkTo(CODE));
});

test("the address and the list of presets follow an edit, and its undoing", async () => {
  const page = await edited();
  await expect.poll(() => addressOf(page)).toBe(linkTo(CODE));
  expect(await texts(page, "option:checked")).toEqual(["Your own code"]);
  await page.keyboard.press("Control+z");
  await expect.poll(() => addressOf(page)).toBe(PRESET);
  expect(await page.getByLabel("Preset").inputValue()).toBe("populate-orders");
});

test("the address keeps up with more keys than the browser would allow changes of it", async () => {
  const page = await edited();
  const typed = " ".repeat(250);
  await page.keyboard.type(typed);
  await expect.poll(() => addressOf(page)).toBe(linkTo(CODE + typed));
});

test("a link to the playground from a preset opens what its address says", async () => {
  const page = await open(PRESET);
  await editor(page).waitFor();
  await followTopLink(page, "Playground");
  await expect.poll(() => page.getByLabel("Preset").inputValue()).toBe("limit-and-failure");
});

test("an edit takes back the word that the link is copied", async () => {
  const page = await edited({ permissions: ["clipboard-write"] });
  await press(page, "Copy link");
  await expect.poll(() => status(page)).toBe("Link copied.");
  await editor(page).press("Space");
  await expect.poll(() => status(page)).toBe("");
});

test("Ctrl+Z does not undo the opening of a program", async () => {
  const page = await open(linkTo(CODE));
  await editor(page).press("Control+z");
  expect(await codeOn(page)).toBe(CODE);
  await page.getByLabel("Preset").selectOption("rewrite-includes");
  await editor(page).press("Control+z");
  expect(await codeOn(page)).toMatch("rewriteAsync");
});
