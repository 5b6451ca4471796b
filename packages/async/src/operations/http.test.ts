import { once } from "node:events";
import { createServer } from "node:http";
import { mapAsync } from "@wend/async";
import { expect, onTestFinished, test, vi } from "vitest";

/** A server on loopback that holds each request until the test answers it. */
async function serve() {
  const held = [];
  const counts = { seen: 0, most: 0, dropped: 0 };
  const server = createServer((request, response) => {
    counts.seen++;
    counts.most = Math.max(
      counts.most,
      held.push(() => response.end(request.url)),
    );
    response.on("close", () => response.writableEnded || counts.dropped++);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const get = async (n, _, { signal }) =>
    (await fetch(`http://127.0.0.1:${server.address().port}/${n}`, { signal })).text();
  return { held, counts, get };
}

const until = (check) => vi.waitUntil(check, { interval: 2, timeout: 20_000 });
const ids = [1, 2, 3, 4, 5, 6, 7, 8];

test("a real server never sees more requests at once than the limit", async () => {
  const { held, counts, get } = await serve();
  const pages = mapAsync(ids, get, { concurrency: 3 });
  for (let left = ids.length; left > 0; left--) {
    await until(() => held.length >= Math.min(3, left));
    held.pop()();
  }
  expect(await pages).toEqual(ids.map((id) => `/${id}`));
  expect(counts).toEqual({ seen: 8, most: 3, dropped: 0 });
});

test("cancellation reaches fetch, and the server sees the connections drop", async () => {
  const { held, counts, get } = await serve();
  const controller = new AbortController();
  const pages = mapAsync(ids, get, { concurrency: 3, signal: controller.signal });
  await until(() => held.length === 3);
  controller.abort("enough");
  await expect(pages).rejects.toBe("enough");
  await until(() => counts.dropped === 3);
  expect(counts.seen).toBe(3);
});
