import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer, request } from "node:http";
import { Readable } from "node:stream";
import { setImmediate as tick, setTimeout as wait } from "node:timers/promises";
import { all, allSettled, filterAsync, forEachAsync, mapAsync, stream } from "@wend/async";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const entryPoints = [mapAsync, filterAsync, forEachAsync, (source, _f, options) => all(source, options)];

describe("a thenable source is a forgotten await", () => {
  const then = vi.fn((_resolve) => {});
  class Query {
    table = "users";
  }
  Object.assign(Query.prototype, { then });

  test.each([new Query(), { then }, Promise.resolve([])])("%o", async (source) => {
    for (const run of [...entryPoints, (query) => allSettled(query), (query, f) => stream(query, f).next()])
      await expect(run(source, String)).rejects.toThrow("await it first");
    expect(then).not.toHaveBeenCalled();
  });

  test("but a record may have a key called then", async () => {
    const record = (then) => ({ then });
    expect(await mapAsync(record(1), String)).toEqual(record("1"));
    expect(
      await mapAsync(
        record(() => 1),
        (f) => f(),
      ),
    ).toEqual(record(1));
  });
});

test("an instance with a tag of its own is a record", async () => {
  class Settings {
    port = 1;
    get [Symbol.toStringTag]() {
      return "Settings";
    }
  }
  expect(await mapAsync(new Settings(), String)).toStrictEqual({ port: "1" });
});

test("a collection that repeats a key is not squeezed into a Map", async () => {
  expect(await mapAsync(new URLSearchParams("a=1"), Number)).toEqual(new Map([["a", 1]]));
  await expect(mapAsync(new URLSearchParams("a=1&a=2"), Number)).rejects.toThrow("pass its entries()");
});

describe("a server can answer a request whose body it gave up on", () => {
  const fail = () => Promise.reject("bad");
  test.each([
    ["between reads", (body) => forEachAsync(body, fail, { concurrency: 1 })],
    ["during a read", (body) => forEachAsync(body, () => wait(5).then(fail))],
    ["before any read", (body) => mapAsync(body, fail, { signal: AbortSignal.abort() })],
    ["in a stream", (body) => stream(body, fail).next()],
  ])("%s", async (_, read) => {
    const server = createServer((body, response) => read(body).catch(() => response.writeHead(400).end()));
    await once(server.listen(0, "127.0.0.1"), "listening");
    const upload = request({ host: "127.0.0.1", port: server.address().port, method: "POST" });
    onTestFinished(() => server.close().closeAllConnections());
    upload.on("error", () => {}).write("the start of a long body");
    const [response] = await once(upload, "response");
    expect(response.statusCode).toBe(400);
  });
});

// Vitest fails the run on an error event that nobody hears.
describe("a Node stream's error is always heard", () => {
  const missing = () => createReadStream(new URL("no-such-file", import.meta.url));
  const closed = (source) => new Promise((resolve) => source.on("close", resolve));

  test.each([{ signal: AbortSignal.abort() }, { concurrency: 0 }])("with %o", async (options) => {
    for (const run of entryPoints) {
      const source = missing();
      const ended = closed(source);
      await expect(run(source, String, options)).rejects.toThrow();
      await ended;
    }
  });

  test("before a stream's first read, which then fails with it", async () => {
    const source = missing();
    const values = stream(source, String);
    await closed(source);
    await expect(values.next()).rejects.toThrow("ENOENT");
  });

  test("when closing fails", async () => {
    const source = new Readable({ read() {}, destroy: (_, done) => done(new Error("cannot close")) });
    await stream(source, String).return();
    await tick();
    expect(source.destroyed).toBe(true);
  });
});
