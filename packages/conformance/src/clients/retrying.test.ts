import { once } from "node:events";
import { createServer } from "node:http";
import { request } from "@octokit/request";
import { retrying } from "@wend/async";
import axios from "axios";
import got from "got";
import ky from "ky";
import OpenAI, { APIUserAbortError } from "openai";
import { describe, expect, onTestFinished, test, vi } from "vitest";

// Each client's own retries are off.
const clients = {
  fetch: async (url, signal) => {
    throw await fetch(url, { signal });
  },
  axios: (url, signal) => axios.get(url, { signal, proxy: false }),
  "axios over fetch": (url, signal) => axios.get(url, { signal, adapter: "fetch" }),
  got: (url, signal) => got(url, { signal, retry: { limit: 0 } }),
  ky: (url, signal) => ky(url, { signal, retry: 0, timeout: false }),
  Octokit: (url, signal) => request("GET /", { baseUrl: url, request: { signal } }),
  OpenAI: (url, signal) => new OpenAI({ baseURL: url, apiKey: "none", maxRetries: 0 }).models.list({ signal }),
};

async function serve(handle) {
  const server = createServer(handle);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

const answering = (status, headers?) =>
  serve((_, response) => response.writeHead(status, { "Content-Type": "application/json", ...headers }).end("{}"));

/** How long `retrying` would wait after a call's first failure, or "no retry". */
async function waitAfter(call) {
  let wait = "no retry";
  const onRetry = (_error, _attempt, milliseconds) => {
    wait = milliseconds;
    throw new Error("seen");
  };
  await expect(retrying(async () => await call(), { delay: 7, onRetry })()).rejects.toBeDefined();
  return wait;
}

describe.each(Object.entries(clients))("the failures of %s", (_, get) => {
  test.each([
    [400, undefined, "no retry"],
    [404, "2", "no retry"],
    [408, undefined, 7],
    [429, undefined, 7],
    [500, undefined, 7],
    [429, "2", 2000],
    [503, "0", 0],
    [429, "61", "no retry"],
    [429, "soon 5", 7],
  ])("status %i with Retry-After %s gives %s", async (status, after, expected) => {
    const url = await answering(status, after && { "Retry-After": after });
    expect(await waitAfter(() => get(url))).toBe(expected);
  });

  test("a date in Retry-After sets the wait", async () => {
    const now = vi.spyOn(Date, "now").mockReturnValue(Date.UTC(2030, 0, 1));
    onTestFinished(() => now.mockRestore());
    const url = await answering(429, { "Retry-After": "Tue, 01 Jan 2030 00:00:30 GMT" });
    expect(await waitAfter(() => get(url))).toBe(30_000);
  });

  test("a broken connection is tried again", async () => {
    const url = await serve(({ socket }) => socket.destroy());
    expect(await waitAfter(() => get(url))).toBe(7);
  });

  test("an abort by a signal that retrying does not see is not tried again", async () => {
    const controller = new AbortController();
    const url = await serve(() => controller.abort());
    expect(await waitAfter(() => get(url, controller.signal))).toBe("no retry");
    expect(controller.signal.aborted).toBe(true);
  });
});

test("a request that got cancels is not tried again", async () => {
  const pending = got(await serve(() => pending.cancel()));
  expect(await waitAfter(() => pending)).toBe("no retry");
});

test("the OpenAI client's abort is known after a bundler has renamed its class", async () => {
  class Renamed extends APIUserAbortError {}
  expect(await waitAfter(() => Promise.reject(new Renamed()))).toBe("no retry");
});
