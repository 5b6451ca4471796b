import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { readPages } from "../build/pages.js";
import { presetsOf } from "../build/presets.js";
import { open } from "./browser.fixture.js";
import { linkTo, PLAYGROUND, press, run, status, texts } from "./playground.fixture.js";

const pages = readPages();
const presets = presetsOf(pages);

test.each(presets)("the preset $name runs, and gives a result and bars", async ({ name, title }) => {
  const page = await run(`${PLAYGROUND}?preset=${name}`);
  expect(await texts(page, "option:checked")).toEqual([title]);
  expect(await texts(page, ".result")).toHaveLength(1);
  expect(await texts(page, ".row")).not.toEqual([]);
  expect(await texts(page, ".error")).toEqual([]);
});

test("the preset of populate shows its three queries, in two rounds", async () => {
  const page = await run(`${PLAYGROUND}?preset=populate-orders`);
  expect(await texts(page, ".log")).toEqual([
    "select * from users where id in (1,2)",
    "select * from products where sku in (pen,ink)",
    "select * from users where id in (3)",
  ]);
  expect(await texts(page, ".label")).toEqual([
    "findUsers [ 1, 2 ]",
    "findProducts [ 'pen', 'ink' ]",
    "findUsers [ 3 ]",
  ]);
  expect((await texts(page, ".result"))[0]).toMatch("name: 'Inkworks'");
});

test("the preset of a quota shows each try, and when the rates let it start", async () => {
  const page = await run(`${PLAYGROUND}?preset=quota-and-retry`);
  const rows = await texts(page, ".row");
  expect(rows.slice(0, 4)).toEqual(["adone", "bfailed", "cdone", "ddone"]);
  expect(rows.slice(4).sort()).toEqual(["bdone", "edone", "fdone"]);
  const starts = (await texts(page, ".log")).map((text) => /^(\w) starts at (\d+) ms/.exec(text));
  const lastStart = Object.fromEntries(starts.map(([, name, at]) => [name, Number(at)]));
  expect(lastStart.d).toBeGreaterThanOrEqual(500);
  expect(lastStart.b).toBeGreaterThanOrEqual(500);
  expect(lastStart.e).toBeGreaterThanOrEqual(1000);
});

test("the preset of rewrite follows nested includes, and prunes", async () => {
  const page = await run(`${PLAYGROUND}?preset=rewrite-includes`);
  expect(await texts(page, ".log")).toEqual(["read intro", "read outro", "read legal"]);
  const [result] = await texts(page, ".result");
  expect(result.match(/(?<=type: ')\w+/g)).toEqual(["root", "title", "notice", "footer"]);
  expect(await texts(page, ".label")).toEqual(expect.arrayContaining(["enter children[0]", "leave (root)"]));
});

test("the preset of batched shows its four callers, and the two queries that they share", async () => {
  const page = await run(`${PLAYGROUND}?preset=shared-queries`);
  const labels = await texts(page, ".label");
  expect(labels.filter((label) => label.startsWith("mapAsync"))).toHaveLength(4);
  expect(labels.slice(4)).toEqual(["findUsers [ 1, 2, 3 ]", "findUsers [ 4 ]"]);
});

test("the preset of a learnt quota gets no 429, and gets some without its report", async () => {
  const { name, code } = presets.find(({ name }) => name === "quota-from-headers");
  const statuses = async (path) => (await texts(await run(path), ".result"))[0].match(/\d+/g);
  expect(await statuses(`${PLAYGROUND}?preset=${name}`)).toEqual(Array(10).fill("200"));
  expect(await statuses(linkTo(code.replace(/^ +reportUsage.*/m, "")))).toContain("429");
});

test("a job page leads to its preset", async () => {
  const { name, title } = presets.find(({ name }) => pages.has(`docs/jobs/${name}.md`));
  const page = await open(`/docs/jobs/${name}.html`);
  await page.getByRole("link", { name: "Open this in the playground" }).click();
  await press(page, "Run");
  await expect.poll(() => status(page)).toBe("Finished");
  expect(await texts(page, "option:checked")).toEqual([title]);
  expect(await page.locator("iframe:visible").count()).toBe(0);
});

test("the bar of a callback that gives an error has failed", async () => {
  const page = await run(
    linkTo(`import { allErrors, err, ok, records, traverse } from "wend";
      traverse(records, allErrors, { a: 1, b: 0 }, (n) => (n ? ok(n) : err("zero")));`),
  );
  expect(await texts(page, ".row")).toEqual(["adone", "bfailed"]);
});

test("the timeline shows a limit, a failure and a cancellation", async () => {
  const page = await run(
    linkTo(`import { mapAsync } from "wend/async";
      const wait = () => new Promise((resolve) => setTimeout(resolve, 20));
      const work = { slow: () => new Promise(() => {}), a: wait, b: () => wait().then(() => { throw "no" }), c: wait };
      await mapAsync(work, (f: () => unknown) => f(), { concurrency: 2 });`),
    "Failed",
  );
  expect(await texts(page, ".row")).toEqual(["slowcancelled", "adone", "bfailed"]);
  expect(await texts(page, ".error")).toEqual(["no"]);
  await press(page, "Stop");
  const [, a, b] = await Promise.all(
    (await page.locator(".playground .bar").all()).map((bar) =>
      bar.evaluate(({ style }) => [style.left, style.width].map(Number.parseFloat)),
    ),
  );
  expect(a[1]).toBeGreaterThan(0);
  expect(b[0]).toBeGreaterThan(a[0] + a[1] - 0.01);
});

test("an endless loop can be stopped, its worker ends, and the next run works", async () => {
  const page = await open(linkTo('console.log("looping"); for (;;) {}'));
  const started = page.waitForEvent("worker");
  await press(page, "Run");
  const ended = (await started).waitForEvent("close");
  await expect.poll(() => texts(page, ".log")).toEqual(["looping"]);
  await press(page, "Stop");
  await ended;
  expect(await status(page)).toBe("Stopped");
  await page.getByLabel("Code", { exact: true }).fill("const result: number = 6 * 7;");
  await page.keyboard.press("Control+Enter");
  await expect.poll(() => texts(page, ".result")).toEqual(["42"]);
});

test("bars and output are capped", async () => {
  const page = await run(
    linkTo(`import { forEachAsync } from "wend";
      const rows = Array.from({ length: 50_000 }, (_, i) => i);
      for (let i = 0; i < 4; i++) await forEachAsync(rows, (row) => console.log(row), { concurrency: 4 });
      const result = "x".repeat(1e6);`),
  );
  expect(await texts(page, ".row")).toHaveLength(300);
  expect(await texts(page, ".hint")).toEqual(["More callbacks ran than the 300 shown."]);
  expect(await texts(page, ".log")).toHaveLength(201);
  expect((await texts(page, ".result"))[0]).toHaveLength(10_001);
});

test("logs, labels and results are text", async () => {
  const html = "<b>bold</b>";
  const page = await run(
    linkTo(`import { mapAsync } from "wend";
      const result = "${html}";
      await mapAsync({ [result]: result }, (text) => console.log(text));`),
  );
  expect(await texts(page, ":is(.label, .log, .result)")).toEqual([html, html, html]);
  expect(await page.locator(".playground b").count()).toBe(0);
});

test("a copied link carries the code, and runs it only when asked", async () => {
  const code = 'const result = "100% é & + # 🙂";';
  const first = await open(PLAYGROUND, { permissions: ["clipboard-read", "clipboard-write"] });
  await first.getByLabel("Code", { exact: true }).fill(code);
  await press(first, "Copy link");
  await expect.poll(() => status(first)).toBe("Link copied.");
  const page = await open(await first.evaluate(() => navigator.clipboard.readText()));
  await expect.poll(() => texts(page, ".cm-content")).toEqual([code]);
  expect(await status(page)).toMatch("came from the address");
  expect(page.frames()).toHaveLength(1);
  await press(page, "Run");
  await expect.poll(() => texts(page, ".result")).toEqual(["100% é & + # 🙂"]);
});

test("code cannot make requests", async () => {
  const seen = [];
  const server = createServer((request, response) => {
    seen.push(request.url);
    response.writeHead(200, { "access-control-allow-origin": "*", "content-type": "text/javascript" }).end();
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  const page = await open(
    linkTo(`const url = "http://127.0.0.1:${server.address().port}/";
      const socket = () => new Promise((resolve) => { new WebSocket(url.replace("http", "ws")).onerror = resolve });
      const ways = [() => fetch(url), () => import(url), () => importScripts(url), socket];
      await Promise.allSettled(ways.map(async (way) => way()));
      const result = await (await fetch("data:,local")).text();`),
  );
  // Playwright also reports the requests that the browser refuses to send.
  page.removeAllListeners("request");
  await press(page, "Run");
  await expect.poll(() => texts(page, ".result")).toEqual(["local"]);
  expect(seen).toEqual([]);
});

test("Run has a note that types are not checked", async () => {
  const page = await run(linkTo('const result: number = "text";'));
  expect(await texts(page, "button:text-is('Run') + *")).toEqual(["Types are not checked."]);
});

test("a program with no output gets a hint, and one with output does not", async () => {
  const hints = async (code) => (await texts(await run(linkTo(code)), ".hint")).join();
  expect(await hints("const answer = 42;")).toMatch("console.log");
  expect(await hints("const result = 42;")).not.toMatch("console.log");
});

test("long output fills its panel", async () => {
  const page = await run(linkTo("for (let i = 0; i < 99; i++) console.log(i);"));
  const [editor, panel, output] = await Promise.all(
    [".cm-editor", ".results", ".output"].map((part) => page.locator(`.playground ${part}`).boundingBox()),
  );
  expect(panel.height).toBe(editor.height);
  expect(Math.abs(panel.y + panel.height - (output.y + output.height))).toBeLessThan(20);
});

test("it fits a phone", async () => {
  const page = await run(PLAYGROUND, "Finished", { viewport: { width: 360, height: 740 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
