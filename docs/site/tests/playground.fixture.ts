import { expect } from "vitest";
import { open } from "./browser.fixture.js";

export const PLAYGROUND = "/docs/playground.html";
export const linkTo = (code) => `${PLAYGROUND}#${new URLSearchParams({ code })}`;
export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const texts = (page, selector) => page.locator(`.playground ${selector}`).allTextContents();
export const status = (page) => page.locator(".playground [role=status]").textContent();

/** Opens the playground, presses Run, and waits for this status. */
export async function run(path, expected = "Finished", options = {}) {
  const page = await open(path, options);
  await press(page, "Run");
  const state = async () => ({ status: await status(page), errors: await texts(page, ".error") });
  await expect.poll(state).toEqual({ status: expected, errors: expected === "Failed" ? expect.anything() : [] });
  return page;
}
