import { once } from "node:events";
import { cpSync } from "node:fs";
import { Agent, createServer } from "node:http";
import { join } from "node:path";
import { root } from "@wend/tooling/workspace";
import { describe, expect, inject, onTestFinished, test } from "vitest";
import { project, tarballs } from "./project.fixture.js";

const libraries = {
  "@ai-sdk/openai": "3.0.141",
  "@anthropic-ai/sdk": "1.25.0",
  "@aws-sdk/client-dynamodb": "3.1189.0",
  "@octokit/request": "10.0.7",
  "@slack/web-api": "8.8.0",
  ai: "6.0.347",
  axios: "1.22.0",
  express: "5.3.0",
  "express-rate-limit": "8.7.6",
  gaxios: "7.3.1",
  got: "14.6.6",
  ky: "1.14.3",
  ofetch: "1.5.1",
  openai: "6.49.0",
  undici: "6.29.2",
};

const scratch = inject("scratch");
const manifest = { dependencies: { ...tarballs(scratch), ...libraries } };
const folder = project(join(scratch, "clients"), manifest, "--prefer-offline", "--ignore-scripts");
// Under node_modules, vitest leaves the file and its imports to Node.
const program = join(folder, "node_modules/requests.mjs");
cpSync(join(root, "packages/release/clients/requests.mjs"), program);
const { requests, wend, APIUserAbortError, axios, express, got, ky, rateLimit, undici } = await import(program);
const { limiter, mapAsync, reportUsage, retrying } = wend;

async function serve(handle) {
  const server = createServer(handle);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

const answering = (status, headers?, body = {}) =>
  serve((_, response) =>
    response.writeHead(status, { "Content-Type": "application/json", ...headers }).end(JSON.stringify(body)),
  );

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

const { Slack, ...overHttp } = requests;

describe.each(Object.entries(overHttp))("the failures of %s", (name, get) => {
  test.each([
    [400, undefined, "no retry"],
    [404, "2", "no retry"],
    [408, undefined, 7],
    [429, undefined, 7],
    [500, undefined, 7],
    [429, "2", 2000],
    [503, "0", 7],
    [403, undefined, "no retry"],
    [403, "2", 2000],
    [429, "61", "no retry"],
    [429, "soon 5", 7],
  ])("status %i with Retry-After %s gives %s", async (status, after, expected) => {
    const url = await answering(status, after && { "Retry-After": after });
    expect(await waitAfter(() => get(url))).toBe(expected);
  });

  test.each([
    [403, { "x-ratelimit-remaining": "0", "x-ratelimit-reset": "30" }, 30_000],
    [429, { "retry-after-ms": "40", "retry-after": "1" }, 40],
    [400, { "x-should-retry": "true" }, 7],
    [500, { "x-should-retry": "false" }, "no retry"],
  ])("status %i with %j gives %s", async (status, headers, expected) => {
    const url = await answering(status, headers);
    expect(await waitAfter(() => get(url))).toBe(expected);
  });

  // These two give the same error as for an abort, with no cause and no signal.
  test.skipIf(name === "OpenAI" || name === "Anthropic")("a signal that times out is a timeout", async () => {
    const url = await serve(() => {});
    expect(await waitAfter(() => get(url, AbortSignal.timeout(50)))).toBe(7);
  });

  test("a failure is known inside another error", async () => {
    const url = await answering(429, { "Retry-After": "2" });
    expect(await waitAfter(() => get(url).catch((cause) => Promise.reject(new Error("load", { cause }))))).toBe(2000);
  });

  test("a date in Retry-After sets the wait", async () => {
    const url = await answering(429, {
      Date: "Tue, 01 Jan 2030 00:00:00 GMT",
      "Retry-After": "Tue, 01 Jan 2030 00:00:30 GMT",
    });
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

test.each([
  ["ThrottlingException", 7],
  ["ProvisionedThroughputExceededException", 7],
  ["ValidationException", "no retry"],
])("AWS's %s, a 400, gives %s", async (type, expected) => {
  const url = await answering(400, {}, { __type: `com.amazonaws.dynamodb.v20120810#${type}` });
  expect(await waitAfter(() => requests.AWS(url))).toBe(expected);
});

test.each([
  [429, { "Retry-After": "2" }, {}, 2000],
  [200, { "Retry-After": "3" }, { ok: false, error: "ratelimited" }, 3000],
  [200, {}, { ok: false, error: "internal_error" }, 7],
  [200, {}, { ok: false, error: "channel_not_found" }, "no retry"],
  [404, {}, {}, "no retry"],
  [503, {}, {}, 7],
])("Slack's %i with %j and %j gives %s", async (status, headers, body, expected) => {
  const url = await answering(status, headers, body);
  expect(await waitAfter(() => Slack(url))).toBe(expected);
});

test("the ai SDK's error is known after its own retries too", async () => {
  const url = await answering(429, { "retry-after-ms": "5" });
  expect(await waitAfter(() => requests.ai(url, undefined, 1))).toBe(5);
});

test.each(["fetch", "axios", "Octokit"])("a 304 through %s is not tried again", async (name) => {
  const url = await answering(304);
  expect(await waitAfter(() => requests[name](url))).toBe("no retry");
});

test.each(
  Object.entries({
    fetch: async (url, dispatcher) => Promise.reject(await undici.fetch(url, { dispatcher })),
    undici: async (url, dispatcher) => Promise.reject(await undici.request(url, { dispatcher })),
    ky: (url, dispatcher) => ky(url, { retry: 0, fetch: (request) => fetch(request.url, { dispatcher }) }),
    "axios with a stream": (url, _, httpAgent) => axios.get(url, { httpAgent, responseType: "stream", proxy: false }),
  }),
)("through %s, a dropped reply frees a pool's one connection", async (_, get) => {
  let tries = 0;
  const url = await serve((_, response) => response.writeHead(++tries < 4 ? 503 : 404).end(Buffer.alloc(4e6)));
  const pools = [new undici.Agent({ connections: 1 }), new Agent({ maxSockets: 1 })];
  await expect(retrying(get, { attempts: 9, delay: 0 })(url, ...pools)).rejects.toBeDefined();
  expect(tries).toBe(4);
});

test.each([
  { legacyHeaders: true },
  { standardHeaders: "draft-6" },
  { standardHeaders: "draft-7" },
  { standardHeaders: "draft-8" },
])("a limiter with no rate keeps the quota that express-rate-limit states with %j", async (options) => {
  const quota = rateLimit({ windowMs: 1000, limit: 4, legacyHeaders: false, ...options });
  const url = await serve(express().use(quota, (_, response) => response.end()));
  const statusOf = async (_id, _index, context) => {
    const { status, headers } = await fetch(url);
    reportUsage(context, { headers });
    return status;
  };
  expect(await mapAsync(Array(10).keys(), statusOf, { limiter: limiter(1) })).toEqual(Array(10).fill(200));
});
