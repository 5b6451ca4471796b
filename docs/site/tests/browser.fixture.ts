import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { chromiumPath } from "@wend/tooling/chromium";
import { root } from "@wend/tooling/workspace";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";

export const dist = join(root, "docs/dist");
if (!existsSync(dist)) throw new Error("Build the site first, with `npm run docs`");

// This is the server of `npm run docs:serve`, on a free port.
const server = spawn(process.execPath, [join(root, "docs/site/build/serve.js")], {
  env: { ...process.env, PORT: "0" },
  stdio: ["ignore", "pipe", "inherit"],
});
const [origin] = /http:\S+/.exec(await once(server.stdout, "data"));
const browser = await chromium.launch({ executablePath: chromiumPath(), args: ["--disable-quic"] });
afterAll(async () => {
  await browser.close();
  server.kill();
});

/** Opens a page of the site. The test fails if the page throws, or asks another site for anything. */
export async function open(path, options = {}) {
  const page = await browser.newPage({ baseURL: origin, viewport: { width: 1400, height: 900 }, ...options });
  const faults = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("request", (request) => {
    const isOutside = request.url().startsWith("http") && !request.url().startsWith(origin);
    if (isOutside) faults.push(request.url());
  });
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(path);
  return page;
}
