import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { published, root } from "@wend/tooling/workspace";

/** A user's shell has none of the settings that `npm run` and vitest add. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|INIT_CWD|NODE_PATH)/.test(name),
  ),
);

/** Runs a program and gives what it printed. A failure throws, with all of its output. */
export function run(cwd, program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, encoding: "utf8", timeout: 500_000 });
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${error ?? ""}${stdout}${stderr}`);
  return stdout;
}

export const tarballOf = (scratch, name) => join(scratch, `${name.replace("@wend/", "wend-")}.tgz`);

/** Each Wend package, from its tarball. As overrides, these keep npm from asking a registry for one. */
export const tarballs = (scratch) =>
  Object.fromEntries(published.map(({ name }) => [name, `file:${tarballOf(scratch, name)}`]));

/** Makes a project outside the checkout, with the programs of `consumer` in it, and installs its dependencies. */
export function project(folder, manifest, ...flags) {
  mkdirSync(folder);
  cpSync(join(root, "packages/release/consumer"), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module", ...manifest }));
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...flags);
  return folder;
}

/** Type-checks files with one of the compilers that the main project has. It throws what the compiler reports. */
export function typeCheck(scratch, compiler, folder, files, options) {
  const compilerOptions = { strict: true, noEmit: true, target: "es2022", module: "nodenext", types: [], ...options };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  return run(folder, "node", join(scratch, "main/node_modules", compiler, "bin/tsc"));
}

/** What `consumer/smoke.cjs` gives. */
export const SMOKE = {
  users: [
    ["admin", ["user 1", "user 2"]],
    ["guest", ["user 3"]],
  ],
  mostAtOnce: 2,
  issues: "PORT: not a number",
  cancelled: "stop",
  streamed: [2, 4],
  batch: [1, 2],
  dictionary: [
    [1, "A"],
    [2, "B"],
  ],
  oneErrorClass: true,
};

/** What `consumer/refusal.mjs` prints. */
export const REFUSAL = 'true Expected a known option, got "concurency": use concurrency';
