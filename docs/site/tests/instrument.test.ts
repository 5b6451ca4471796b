import { expect, test } from "vitest";
import * as wend from "wend";
import { instrument } from "../playground/worker/instrument.js";
import { recorder } from "../playground/worker/recorder.js";

async function labelsOf(module, use) {
  const messages = [];
  await use(
    instrument(
      module,
      recorder(
        (message) => messages.push(message),
        () => 0,
      ),
    ),
  );
  return messages.filter(({ type }) => type === "called").map(({ label }) => label);
}

test.each([
  [(w) => w.traverse(w.nest(w.records, w.arrays), w.sequentially, { a: [1, 2] }, (x) => x), ["a[0]", "a[1]"]],
  [(w) => w.traverseBatched(w.arrays, [1, 2, 3], (batch) => batch, { size: 2 }), ["batch 1 (2)", "batch 2 (1)"]],
  [(w) => w.foldM(w.records, w.firstError, { a: 1 }, 0, w.ok), ["a"]],
  [(w) => Promise.all([1, 2].map((id) => w.batched(async (ids) => ids, { inOrder: true })(id))), ["[ 1 ]", "[ 2 ]"]],
  [(w) => w.runTask(w.task(() => 1)), ["#1"]],
  [(w) => w.map(w.focus(w.arrays, "lines", w.arrays, "sku"), [{ lines: [{ sku: 1 }] }], String), ["[0].lines[0].sku"]],
  [(w) => w.crawl("/", (value) => ({ value, children: value === "/" ? ["/src"] : [] })), ["/", "/src"]],
  [(w) => w.mapSettled({ a: 1, b: 2 }, () => Promise.reject(), { concurrency: 1, stopAfter: 1 }), ["a"]],
  [(w) => w.findAsync({ a: 0, b: 1, c: 1 }, async (n) => n > 0, { concurrency: 1 }), ["a", "b"]],
  [(w) => w.forEachAsync(w.batches([1, 2, 3], 2), String), ["[0]", "[1]"]],
  [(w) => w.rewrite(w.nodes("kids"), { kids: [{}] }, () => {}), ["kids[0]", "(root)"]],
  [(w) => w.rewriteAsync(w.nodes("kids"), { kids: [{}] }, { enter: async () => {} }), ["(root)", "kids[0]"]],
  [(w) => w.foldUp(w.nodes("kids"), { kids: [{}] }, () => 1), ["kids[0]", "(root)"]],
  [
    (w) =>
      w
        .retrying(() => Promise.reject(), { attempts: 2, delay: 0 })()
        .catch(String),
    ["#1", "#2"],
  ],
])("%s labels its bars %j", async (use, labels) => {
  expect(await labelsOf(wend, use)).toEqual(labels);
});

test("a limiter's jobs get bars, those of a lent slot too, and it still works as an option", async () => {
  const labels = await labelsOf(wend, async ({ limiter, mapAsync }) => {
    const api = limiter(1);
    const nested = async (_n, _key, context) => {
      await null;
      return context.limiter.run(() => api.running);
    };
    expect(await api.run(() => "pong")).toBe("pong");
    expect(await mapAsync({ a: 1 }, nested, { limiter: api })).toEqual({ a: 1 });
  });
  expect(labels).toEqual(["#1", "a", "#2"]);
});

test.each(["plain", "retrying"])("lookUps with the same %s loader share one call", async (kind) => {
  const labels = await labelsOf(wend, async ({ lookUp, populate, retrying }) => {
    const double = async (ids) => new Map(ids.map((id) => [id, 2 * id]));
    const load = kind === "plain" ? double : retrying(double);
    const description = { a: lookUp(load), b: lookUp("b", load), c: lookUp(({ c }) => c, load) };
    expect(await populate({ a: 1, b: 2, c: 3 }, description)).toEqual({ a: 2, b: 4, c: 6 });
  });
  expect(labels).toEqual(["[ 1, 2, 3 ]"]);
});

test("what batched gives is still refused as a loader", async () => {
  const use = ({ batched, lookUp }) => lookUp(batched(async () => new Map()));
  await expect(labelsOf(wend, use)).rejects.toThrow("takes one key");
});

test("each try has a bar, and a retry finds its limiter, whose slot it gives back while it waits", async () => {
  const labels = await labelsOf(wend, async ({ limiter, mapAsync, retrying }) => {
    let tries = 0;
    const flaky = retrying(async (n) => (tries++ === 0 ? Promise.reject("busy") : n), { delay: 20 });
    expect(await mapAsync({ a: 1, b: 2 }, flaky, { limiter: limiter(1) })).toEqual({ a: 1, b: 2 });
  });
  expect(labels).toEqual(["a", "b", "a"]);
});

test("a callback that runs out of time has failed, and one that loses a search is cancelled", async () => {
  const messages = [];
  const record = recorder(
    (message) => messages.push(message.outcome ?? message.type),
    () => 0,
  );
  const { findAsync, mapSettled, timeLimited } = instrument(wend, record);
  const never = () => new Promise(() => {});
  await mapSettled([1], timeLimited(never, 1));
  expect(messages.splice(0)).toEqual(["called", "failed"]);
  await findAsync([never, async () => true], (f) => f(), { ordered: false });
  expect(messages).toEqual(["called", "called", "done", "aborted"]);
});
