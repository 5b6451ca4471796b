import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { startLocalApi } from "./local-api.js";

const program = fileURLToPath(new URL("../../dist/embed-csv/main.js", import.meta.url));
const textOf = (id) => `line\n${"word, ".repeat(40 + (id % 50))}`;
const ids = Array.from({ length: 3000 }, (_, id) => String(id));

async function job(texts = ids.map(textOf)) {
  const folder = fs.mkdtempSync(join(tmpdir(), "wend-"));
  const { server, url, seconds } = await startLocalApi({ requests: 25, tokens: 1_000_000 });
  onTestFinished(() => {
    server.close();
    fs.rmSync(folder, { recursive: true });
  });
  const [input, output] = [join(folder, "rows.csv"), join(folder, "out.jsonl")];
  fs.writeFileSync(input, ["id,text", ...texts.map((one, id) => `${id},"${one}"`)].join("\r\n"));
  const start = () => {
    const env = { OPENAI_BASE_URL: url, OPENAI_API_KEY: "none" };
    const child = spawn(process.execPath, [program, input, output], { env });
    const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
    return { child, ended: ended.then(([printed, bar, [status]]) => ({ printed, bar, status })) };
  };
  const read = (file = output) => fs.readFileSync(file, "utf8").split("\n").slice(0, -1).map(JSON.parse);
  const firstSave = () => vi.waitFor(() => expect(read()).not.toEqual([]), { timeout: 60_000, interval: 5 });
  const savedIds = () =>
    read()
      .map(({ id }) => id)
      .sort((a, b) => a - b);
  return { start, read, savedIds, firstSave, output, seconds };
}

test("after kill -9, even in the middle of a line, it resumes and saves each row once", async () => {
  const { start, read, savedIds, firstSave, output } = await job();
  const first = start();
  await firstSave();
  first.child.kill("SIGKILL");
  await first.ended;
  const before = read().length;
  fs.appendFileSync(output, '{"id":"2999","embe');
  const { printed, bar, status } = await start().ended;
  expect([printed, status]).toEqual([`Done: ${3000 - before} rows saved, ${before} saved before, 0 failed\n`, 0]);
  expect(bar).toContain("3000/3000 rows");
  expect(savedIds()).toEqual(ids);
  expect(read().filter(({ id, embedding }) => embedding[0] !== textOf(id).length)).toEqual([]);
});

test("on Ctrl-C it finishes what it has read", async () => {
  const { start, savedIds, firstSave } = await job();
  const { child, ended } = start();
  await firstSave();
  child.kill("SIGINT");
  const { printed, status } = await ended;
  const saved = savedIds();
  expect([printed, status]).toEqual([`Stopped: ${saved.length} rows saved, 0 saved before, 0 failed\n`, 130]);
  expect([saved, saved.length < ids.length]).toEqual([ids.slice(0, saved.length), true]);
});

test("a batch that the API refuses is written to the failures, and is not sent again", async () => {
  const { start, read, savedIds, output, seconds } = await job(["a".repeat(16_001), "", "b".repeat(16_001)]);
  expect((await start().ended).status).toBe(1);
  expect([savedIds(), read(`${output}.failures`)]).toEqual([
    ["0", "2"],
    [{ id: "1", error: "Error: 400 An input is empty" }],
  ]);
  expect(seconds.reduce((sum, { requests }) => sum + requests, 0)).toBe(3);
});
