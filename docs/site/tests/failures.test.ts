import { expect, test } from "vitest";
import { open } from "./browser.fixture.js";
import { linkTo, press, run, status, texts } from "./playground.fixture.js";

/** Three lines that leave nothing behind when the types are stripped. */
const TYPES = "interface Unused {\n  id: number;\n}\n";

test.each([
  ["const = 1", /^Line 4: SyntaxError: Unexpected token$/],
  ["let a;\nlet a;", /^Line 5: SyntaxError: .*already been declared/],
  ["function f() {\n  null.x;\n}\nf();", /^Line 5: TypeError/],
  ["await null;\nthrow new RangeError('far');", /^Line 5: RangeError: far$/],
  ['import x from "lodash"; x();', /^Line 4: .*no "lodash"/],
  ['import { mapAsync } from "wend";\nawait mapAsync([1], 2)', /^Line 5: .*Expected a callback/],
  ['import { lookup } from "wend";\nlookup(f);', /^Line 5: .*no export named "lookup". Did you mean "lookUp"\?$/],
  ['import * as wend from "wend";\nwend.lookup(f);', /^Line 5: .*Did you mean "lookUp"\?$/],
  ['import { queues } from "wend";\nconst result = queues;', /^Line 5: .*Did you mean "queues" from "wend\/queue"\?$/],
  ['import wend from "wend";\nwend.map();', /^Line 5: .*no export named "default".$/],
  ["Promise.reject(new Error('lost'));", /^Line 4: Unhandled rejection: Error: lost$/],
  ["Promise.reject('lost');\nawait new Promise((done) => setTimeout(done, 50));", /^Unhandled rejection: lost$/],
  ["setTimeout(() => {\n  throw new Error('late');\n}, 50);", /^Line 5: Error: late$/],
  ["setTimeout(() => {\n  throw 'late';\n}, 50);", /^Line 5: late$/],
  ['import { arrays, map } from "wend";\nmap(arrays, [1], async (n) => n.a.b);', /^Line 5: Unhandled rejection/],
])("%j fails with %s", async (code, message) => {
  const page = await run(linkTo(TYPES + code), "Failed");
  expect(await texts(page, ".error")).toEqual([expect.stringMatching(message)]);
});

test("a type, a whole module and a dynamic import are no missing exports", async () => {
  const page = await run(
    linkTo(`import { AsyncContext } from "wend";
      import * as populate from "wend/populate";
      console.log(populate);
      const result: AsyncContext = typeof (await import("wend")).lookUp;`),
  );
  expect(await texts(page, ".output pre")).toEqual([expect.stringMatching("lookUp"), "function"]);
});

test("an error that is logged shows no lines of the worker, and is no failure", async () => {
  expect(await texts(await run(linkTo("console.log(new Error('seen'));")), ".log")).toEqual(["[Error: seen]"]);
});

test("errors are capped", async () => {
  const page = await run(linkTo("for (let i = 0; i < 99; i++) reportError(new Error());\nconst result = 1;"), "Failed");
  await expect.poll(() => texts(page, ".result")).toEqual(["1"]);
  expect(await texts(page, ".error")).toHaveLength(20);
});

test.each([
  [1280, 720],
  [360, 740],
])("an error after many bars and logs is in sight at %i by %i px", async (width, height) => {
  const code = `import { forEachAsync } from "wend";
    await forEachAsync(Array(90).fill("log"), (text) => console.log(text));
    throw new Error("last");`;
  const page = await run(linkTo(code), "Failed", { viewport: { width, height } });
  const isInSight = await page.locator(".playground .error").evaluate((error) => {
    const { left, bottom } = error.getBoundingClientRect();
    return document.elementFromPoint(left + 2, bottom - 2) === error;
  });
  expect(isInSight).toBe(true);
});

test.each([
  ["for (;;) {}", "Not responding"],
  ["for (;;) await null;", "Not responding"],
  ["setTimeout(() => { for (;;) {} });", "Not responding"],
  ["close(); await new Promise(() => {});", "Not responding"],
  ["clearTimeout(setTimeout(() => {}, 1e6)); setTimeout(() => {}); await new Promise(() => {});", "never settle"],
])("%s is said to be stuck", async (code, words) => {
  const page = await run(linkTo(code), expect.stringMatching(words));
  await press(page, "Stop");
  expect(await status(page)).toMatch(/^(Stopped|Finished)$/);
});

test("a program that is only slow recovers", async () => {
  const code = "const end = Date.now() + 6000; while (Date.now() < end) {}";
  const page = await run(linkTo(code), expect.stringMatching("Not responding"));
  await expect.poll(() => status(page)).toBe("Finished");
});

test.each([
  "await new Promise((done) => setTimeout(done, 4500));",
  "await new Promise((done) => setInterval(done, 4500));",
  "await new Promise((done) => AbortSignal.timeout(4500).addEventListener('abort', done));",
  'import { limiter } from "wend"; const api = limiter(1); api.pause(4500); await api.run(() => {});',
])("%s is never said to be stuck", async (code) => {
  const page = await open(linkTo(code));
  await press(page, "Run");
  await expect.poll(() => status(page)).not.toBe("Running");
  expect(await status(page)).toBe("Finished");
});
