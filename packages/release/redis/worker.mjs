// One of the processes that share a quota. For each message it makes that many calls, and reports how they went.
import { Redis } from "ioredis";
import { RateLimiterRedis } from "rate-limiter-flexible";
import { limiter, mapAsync } from "wend";
import { fromRateLimiter } from "wend/interop/rate-limiter-flexible";

const [port, points] = process.argv.slice(2).map(Number);
const failFast = { enableOfflineQueue: false, maxRetriesPerRequest: 0 };
const storeClient = new Redis({ host: "127.0.0.1", port, ...failFast, retryStrategy: () => 50 });
storeClient.on("ready", () => process.send({ ready: true }));
// The calls report an outage.
storeClient.on("error", () => {});

const store = new RateLimiterRedis({ storeClient, points, duration: 1 });
const api = limiter(4, { rate: fromRateLimiter(store) });

process.on("disconnect", () => process.exit());
process.on("message", async (calls) => {
  const start = () => process.send({ startedAt: Date.now() });
  const error = await mapAsync(Array.from({ length: calls }), start, { limiter: api }).then(() => null, String);
  await api.idle();
  process.send({ outcome: { error, running: api.running, waiting: api.waiting } });
});
