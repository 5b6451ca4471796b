import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { chromiumPath } from "@wend/tooling/chromium";
import { root } from "@wend/tooling/workspace";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { afterAll, expect, onTestFinished } from "vitest";

export const dist = join(root, "docs/dist");
if (!existsSync(dist)) throw new Error("Build the site first, with `npm run docs`");

/** Starts a server on a free port of this machine. */
export async function listen(handler) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { server, origin: `http://127.0.0.1:${server.address().port}` };
}

const site = await listen(sirv(dist));
const browser = await chromium.launch({ executablePath: chromiumPath(), args: ["--disable-quic"] });
afterAll(async () => {
  await browser.close();
  site.server.close();
});

/** Opens a page of the site. The test fails if the page throws, or asks another site for anything. */
export async function open(path, options = {}) {
  const page = await browser.newPage({ baseURL: site.origin, viewport: { width: 1400, height: 900 }, ...options });
  const faults = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("request", (request) => {
    const isOutside = request.url().startsWith("http") && !request.url().startsWith(site.origin);
    if (isOutside) faults.push(request.url());
  });
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(path);
  return page;
}
