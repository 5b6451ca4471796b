import { execFileSync, spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";

const program = fileURLToPath(new URL("../../dist/hash-directory/main.js", import.meta.url));
const hash = (text) => createHash("sha256").update(text).digest("hex").slice(0, 12);

function scratch() {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "wend-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

const run = (folder, ...words) =>
  spawnSync(process.execPath, [program, ...words], { encoding: "utf8", env: { INIT_CWD: folder } });

test("it prints the tree with sizes and totals, and lists what it could not read", () => {
  const folder = scratch();
  const at = (name) => join(folder, "in", name);
  fs.mkdirSync(at("sub/empty"), { recursive: true });
  fs.writeFileSync(at("a\n.txt"), "a");
  fs.writeFileSync(at("sub/b.txt"), "é".repeat(600));
  fs.symlinkSync("gone", at("broken"));
  fs.symlinkSync("..", at("sub/up"));
  execFileSync("mkfifo", [at("pipe")]);

  const { status, stdout, stderr } = run(folder, "in");
  expect(stdout).toBe(`in/  2 files, 1,201 bytes
├── a\\x0a.txt  1 byte  ${hash("a")}
├── broken  (could not read)
├── pipe  (not a regular file)
└── sub/  1 file, 1,200 bytes
    ├── b.txt  1,200 bytes  ${hash("é".repeat(600))}
    ├── empty/  0 files, 0 bytes
    └── up  (not a regular file)

Total: 2 files, 1,201 bytes
`);
  expect(stderr).toBe(`\nCould not read 1:\n  ${at("broken")}: no such file or directory\n`);
  expect(status).toBe(1);
});

test.runIf(process.platform === "linux")("it reads a file whose name is not UTF-8", () => {
  const folder = scratch();
  fs.writeFileSync(Buffer.concat([Buffer.from(`${folder}/caf`), Buffer.of(0xe9)]), "x");
  expect(run(folder, ".")).toMatchObject({ status: 0, stdout: expect.stringContaining(hash("x")) });
});

test("by default it reads this repository's sources", () => {
  const { status, stdout } = run(scratch());
  expect(stdout).toContain("traverse.ts");
  expect(stdout).not.toContain("node_modules");
  expect(status).toBe(0);
});

test("a missing directory, or a file, gets a one-line error", () => {
  expect(run(scratch(), "nowhere")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: "Cannot read directory nowhere: no such file or directory\n",
  });
  expect(run(scratch(), program).stderr).toMatch(/^Cannot read directory .*: not a directory\n$/);
});

test.runIf(process.platform === "linux")("Ctrl-C cancels it in the middle of a file", async () => {
  const huge = join(scratch(), "huge");
  fs.writeFileSync(huge, "");
  fs.truncateSync(huge, 2 ** 39);
  const child = spawn(process.execPath, [program, join(huge, "..")]);
  onTestFinished(() => child.kill("SIGKILL"));
  const output = Promise.all([child.stdout.toArray(), child.stderr.toArray()]);
  const openFiles = () =>
    fs.readdirSync(`/proc/${child.pid}/fd`).map((fd) => fs.readlinkSync(`/proc/${child.pid}/fd/${fd}`));
  await vi.waitFor(() => expect(openFiles()).toContain(huge), 30_000);
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([130, null]);
  expect((await output).map(String)).toEqual(["", "Cancelled.\n"]);
});
