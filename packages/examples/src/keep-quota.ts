// Sends 500 requests to a local server that answers 429 to any beyond 100 in a second.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { type AsyncContext, limiter, mapAsync } from "@wend/async";

const REQUESTS = 500;
const QUOTA = 100;
const WINDOW_MS = 1000;
const CONCURRENCY = 3;

// A limiter counts starts, but a server counts arrivals, and a request that is slow to arrive lands in a later window.
// At most CONCURRENCY requests are on their way when a window opens, so this margin is enough whatever the delays.
const CALLS: number = QUOTA - CONCURRENCY;

const arrivals: number[] = [];
const server: Server = createServer((_, response) => {
  const now = performance.now();
  const isOver = now - (arrivals.at(-QUOTA) ?? -Infinity) < WINDOW_MS;
  arrivals.push(now);
  response.writeHead(isOver ? 429 : 200).end();
});
await once(server.listen(0, "127.0.0.1"), "listening");

async function statusOf(id: number, _index: number, { signal }: AsyncContext): Promise<number> {
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${id}`, { signal });
  await response.arrayBuffer();
  return response.status;
}

/** From the first burst to the last. Counting the requests of the last one too would flatter the figure. */
function shareOfQuota(): number {
  const sent = REQUESTS - (REQUESTS % CALLS);
  const windows = ((arrivals[sent] as number) - (arrivals[0] as number)) / WINDOW_MS;
  return sent / windows / QUOTA;
}

try {
  const api = limiter(CONCURRENCY, { rate: { calls: CALLS, per: WINDOW_MS } });
  const ids = Array.from({ length: REQUESTS }, (_, id) => id);
  const statuses = await mapAsync(ids, statusOf, { limiter: api });
  console.log(`${statuses.length} requests, ${statuses.filter((status) => status === 429).length} refused`);
  console.log(`${(100 * shareOfQuota()).toFixed(1)}% of the server's rate`);
} finally {
  server.close();
}
