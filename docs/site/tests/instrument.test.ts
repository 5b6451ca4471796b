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
  [(w) => w.runTask(w.task(() => 1)), ["#1"]],
])("%s labels its bars %j", async (use, labels) => {
  expect(await labelsOf(wend, use)).toEqual(labels);
});

test("a place is labelled by its path, and a crawl by its seeds", async () => {
  const place = { key: "sku", path: [0, "lines", 1, "sku"], parent: {} };
  const module = { map: (_shape, source, f) => f(source, place), crawl: (seed, expand) => expand(seed, 0) };
  const labels = await labelsOf(module, ({ map, crawl }) => [map(null, 1, String), crawl("/src", String)]);
  expect(labels).toEqual(["[0].lines[1].sku", "/src"]);
});

test("a limiter's jobs get bars, and it keeps its private state", async () => {
  class Limiter {
    #answer = 42;
    run(job) {
      return job(this.#answer);
    }
  }
  const labels = await labelsOf({ limiter: () => new Limiter() }, ({ limiter }) => {
    const api = limiter(1);
    expect([api.run(String), api.run(Number)]).toEqual(["42", 42]);
  });
  expect(labels).toEqual(["#1", "#2"]);
});
