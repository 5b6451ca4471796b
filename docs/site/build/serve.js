// Serves the built site to this machine, on the port in PORT or else on 4173.
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

const dist = fileURLToPath(new URL("../../dist", import.meta.url));
const notFound = join(dist, "404.html");
const NOT_BUILT = "Build the site first, with `npm run docs`.";

// `vitepress preview` also has the 404 page, but it listens on every network interface.
const server = createServer(
  sirv(dist, {
    dev: true,
    onNoMatch(_request, response) {
      response.writeHead(404, { "content-type": "text/html;charset=utf-8" });
      response.end(existsSync(notFound) ? readFileSync(notFound) : NOT_BUILT);
    },
  }),
);
server.listen(Number(process.env.PORT ?? 4173), "127.0.0.1", () => {
  console.log(`The site is at http://127.0.0.1:${server.address().port}`);
});
