import { fork, spawn } from "node:child_process";
import { on, once } from "node:events";
import { cpSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { published, root } from "@wend/tooling/workspace";
import { expect, inject, onTestFinished, test } from "vitest";
import { project, tarballs } from "./project.fixture.js";

const POINTS = 10;
const scratch = inject("scratch");

function install() {
  const { devDependencies } = published.find(({ name }) => name === "@wend/interop");
  const libraries = { ioredis: "6.2.0", "rate-limiter-flexible": devDependencies["rate-limiter-flexible"] };
  const manifest = { dependencies: { ...tarballs(scratch), ...libraries } };
  const folder = project(join(scratch, "shared-quota"), manifest, "--prefer-offline", "--ignore-scripts");
  cpSync(join(root, "packages/release/redis"), folder, { recursive: true });
  return folder;
}

async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function startRedis(port, cwd) {
  const redis = spawn("redis-server", ["--bind", "127.0.0.1", "--port", port, "--save", ""], { cwd, stdio: "ignore" });
  onTestFinished(() => redis.kill("SIGKILL"));
  await once(redis, "spawn").catch((cause) => {
    throw new Error("This test needs redis-server on the PATH", { cause });
  });
  return redis;
}

/** The next report of one kind from a worker. */
async function next(worker, kind) {
  for await (const [message] of on(worker, "message", { signal: AbortSignal.timeout(60_000) }))
    if (kind in message) return message[kind];
}

test("three processes share one quota, fail while Redis is down, and go on when it is back", async () => {
  const folder = install();
  const port = await freePort();
  const redis = await startRedis(port, folder);
  const workers = [1, 2, 3].map(() => fork(join(folder, "worker.mjs"), [port, POINTS], { execArgv: [] }));
  onTestFinished(() => {
    for (const worker of workers) worker.kill();
  });
  const fromAll = (kind) => Promise.all(workers.map((worker) => next(worker, kind)));
  const call = (count) => {
    for (const worker of workers) worker.send(count);
    return fromAll("outcome");
  };
  const thrice = (error) => Array(3).fill({ error, running: 0, waiting: 0 });

  // Each process alone would fit in one window. A slow machine only delays starts, so these bounds cannot flake.
  const shareThreeWindows = async () => {
    const starts = [];
    for (const worker of workers) worker.on("message", ({ startedAt }) => startedAt && starts.push(startedAt));
    const began = Date.now();
    expect(await call(POINTS)).toEqual(thrice(null));
    expect(starts).toHaveLength(3 * POINTS);
    for (const [i, time] of starts.sort((a, b) => a - b).entries())
      expect(time - began).toBeGreaterThanOrEqual(Math.floor(i / POINTS) * 990);
  };

  await fromAll("ready");
  await shareThreeWindows();

  const interrupted = call(1000);
  await Promise.race(workers.map((worker) => next(worker, "startedAt")));
  redis.kill("SIGKILL");
  await once(redis, "exit");
  expect(await interrupted).toEqual(thrice(expect.stringMatching(/Error/)));

  await Promise.all([fromAll("ready"), startRedis(port, folder)]);
  await shareThreeWindows();
});
