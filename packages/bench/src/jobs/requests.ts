import { once } from "node:events";
import { Agent, createServer, get, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { mapAsync } from "@wend/async";
import pMap from "p-map";
import { contender, type Job, numbers } from "../job.js";

const LIMIT = 16;

const agent: Agent = new Agent({ keepAlive: true });

/** Answers each request with its own path. It runs in the contender's process, and does not keep that alive. */
async function listen(): Promise<number> {
  const server: Server = createServer((request, response) => response.end(request.url));
  server.on("connection", (socket) => socket.unref());
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return (server.address() as AddressInfo).port;
}

let listening: Promise<number> | undefined;

async function download(n: number): Promise<string> {
  listening ??= listen();
  const [response] = await once(get({ host: "127.0.0.1", port: await listening, path: `/${n}`, agent }), "response");
  return text(response);
}

export const requestJobs: readonly Job[] = [
  {
    name: "HTTP requests on loopback, limit 16",
    sizes: [2000],
    warmUpSize: 10,
    contenders: {
      Wend: contender(numbers, (list) => mapAsync(list, download, { concurrency: LIMIT })),
      "p-map": contender(numbers, (list) => pMap(list, download, { concurrency: LIMIT })),
    },
  },
];
