// Runs `main.js` on a made-up CSV file against the local API, under three quotas, and prints what the server saw.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Amounts, startLocalApi } from "./local-api.js";

const ROWS = 40_000;

const folder: string = mkdtempSync(join(tmpdir(), "wend-"));
const input: string = join(folder, "rows.csv");

async function run(title: string, quota: Amounts, ...told: string[]): Promise<void> {
  const { server, url, seconds } = await startLocalApi(quota);
  const program = fileURLToPath(new URL("main.js", import.meta.url));
  const env = { OPENAI_BASE_URL: url, OPENAI_API_KEY: "none" };
  console.log(title);
  const child = spawn(process.execPath, [program, input, join(folder, `${title}.jsonl`), ...told], {
    env,
    stdio: "inherit",
  });
  await once(child, "close");
  server.close();
  // The last second is not a whole one.
  const whole = seconds.slice(0, -1);
  const share = (unit: keyof Amounts): string =>
    `${((100 * whole.reduce((sum, used) => sum + used[unit], 0)) / whole.length / quota[unit]).toFixed(1)}% of the ${unit}`;
  const refused = seconds.reduce((sum, second) => sum + second.refused, 0);
  console.log(`${share("tokens")} and ${share("requests")} used, ${refused} refused\n`);
}

try {
  const lines = Array.from({ length: ROWS }, (_, id) => `${id},"${"word, ".repeat(10 + ((id * 7) % 50))}"`);
  writeFileSync(input, ["id,text", ...lines].join("\n"));
  await run("Told the rate", { requests: 100, tokens: 200_000 }, "200000");
  await run("Headers alone, short of tokens", { requests: 100, tokens: 200_000 });
  await run("Headers alone, short of requests", { requests: 40, tokens: 1_000_000 });
} finally {
  rmSync(folder, { recursive: true });
}
