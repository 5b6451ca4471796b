// Learn a quota from the headers
import { type AsyncContext, limiter, mapAsync, reportUsage } from "wend";

// This server allows 4 requests in a second, and says so in each reply.
const quota = { left: 0, resetsAt: 0 };

async function request(page: string): Promise<Response> {
  const now = performance.now();
  if (now >= quota.resetsAt) {
    quota.left = 4;
    quota.resetsAt = now + 1000;
  }
  const status = quota.left > 0 ? 200 : 429;
  quota.left = Math.max(0, quota.left - 1);
  const headers = {
    "x-ratelimit-limit": "4",
    "x-ratelimit-remaining": String(quota.left),
    "x-ratelimit-reset": ((quota.resetsAt - now) / 1000).toFixed(3),
  };
  console.log(`${page}: ${status}, with ${quota.left} left`);
  await new Promise((resolve) => setTimeout(resolve, 150));
  return new Response(null, { status, headers });
}

async function load(
  page: string,
  _index: number,
  context: AsyncContext,
): Promise<number> {
  const { status, headers } = await request(page);
  // Remove this line, and most of the requests get a 429.
  reportUsage(context, { headers });
  return status;
}

// The limiter is given no rate. Each gap is a wait for the server's reset.
const pages = Array.from({ length: 10 }, (_, index) => `page ${index}`);
const result = await mapAsync(pages, load, { limiter: limiter(2) });
