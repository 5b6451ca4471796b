// Stands in for OpenAI's embeddings. It allows so many requests and tokens in each second, and says so in its headers.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";

const WINDOW_MS = 1000;

/** Requests and tokens: a second's quota, or what has been used of it. */
export interface Amounts {
  requests: number;
  tokens: number;
}

export interface LocalApi {
  readonly server: Server;
  readonly url: string;
  /** What was used, and how many requests were refused, in each second from the first request. */
  readonly seconds: (Amounts & { refused: number })[];
}

function tokensIn(texts: readonly string[]): number {
  return texts.reduce((sum, text) => sum + Math.ceil(text.length / 4), 0);
}

/** The client asks for each vector as base64. */
function embeddingsOf(texts: readonly string[]): object {
  const vectorOf = (text: string): string => Buffer.from(new Float32Array([text.length]).buffer).toString("base64");
  return {
    data: texts.map((text, index) => ({ index, embedding: vectorOf(text) })),
    usage: { total_tokens: tokensIn(texts) },
  };
}

export async function startLocalApi(quota: Amounts): Promise<LocalApi> {
  const seconds: LocalApi["seconds"] = [];
  let origin: number | undefined;

  const answer = (texts: readonly string[]): [status: number, headers: Record<string, string>, body: object] => {
    origin ??= performance.now();
    const elapsed = performance.now() - origin;
    while (seconds.length * WINDOW_MS <= elapsed) seconds.push({ requests: 0, tokens: 0, refused: 0 });
    const used = seconds.at(-1) as LocalApi["seconds"][number];
    const reset = Math.ceil(seconds.length * WINDOW_MS - elapsed);
    if (used.requests === quota.requests || used.tokens + tokensIn(texts) > quota.tokens) {
      used.refused++;
      return [429, { "retry-after-ms": `${reset}` }, { error: { message: "Rate limit reached" } }];
    }
    used.requests++;
    used.tokens += tokensIn(texts);
    const headers: Record<string, string> = {};
    for (const unit of ["requests", "tokens"] as const) {
      headers[`x-ratelimit-limit-${unit}`] = `${quota[unit]}`;
      headers[`x-ratelimit-remaining-${unit}`] = `${quota[unit] - used[unit]}`;
      headers[`x-ratelimit-reset-${unit}`] = `${reset}ms`;
    }
    return texts.includes("")
      ? [400, headers, { error: { message: "An input is empty" } }]
      : [200, headers, embeddingsOf(texts)];
  };

  const server = createServer(async (request, response) => {
    try {
      const [status, headers, body] = answer(((await json(request)) as { input: string[] }).input);
      // A model takes its time, and not always the same.
      const reply = (): void =>
        void response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
      setTimeout(reply, 10 + 30 * Math.random());
    } catch {
      response.writeHead(400).end();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, seconds };
}
