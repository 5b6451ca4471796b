// npm run test:mutants -- FOLDER...
// Stryker rewrites the source in place, so it runs in a copy of the working tree, and its tools are installed only there.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { manifest, root as rootUrl } from "../setup/quietly.js";

/** @type {string} */
const root = fileURLToPath(rootUrl);

/**
 * The path from the root of a package, or of a folder or a file in its source.
 * @param {string} given
 * @returns {string}
 */
function checkTarget(given) {
  const target = relative(root, resolve(process.env.INIT_CWD ?? ".", given)).replaceAll("\\", "/");
  if (/^packages\/[^/]+($|\/src($|\/))/.test(target) && existsSync(join(root, target))) return target;
  throw new Error(`${given} is neither a package nor a folder or a file in a package's src`);
}

/**
 * Copies what git would commit, with the changes that it has yet to.
 * @param {string} copy
 * @returns {void}
 */
function copyWorkingTree(copy) {
  const listed = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: root });
  for (const file of listed.toString().split("\0"))
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
}

/**
 * @param {string[]} targets
 * @returns {number} Stryker's exit code.
 */
function testMutants(targets) {
  const copy = mkdtempSync(join(tmpdir(), "wend-mutants-"));
  const env = { ...process.env, WEND_MUTATE: JSON.stringify(targets), WEND_ROOT: root, WEND_MOST_RUNS: "30" };
  /** @type {(command: string) => number} */
  const run = (command) => spawnSync(command, { cwd: copy, env, shell: true, stdio: "inherit" }).status ?? 130;
  const tools = "packages/tooling/mutants";
  try {
    copyWorkingTree(copy);
    const filters = `--filter . --filter "./packages/*" --filter ./${tools}`;
    return (
      run(`npx -y ${manifest.packageManager} install --frozen-lockfile --reporter=silent ${filters}`) ||
      run(`node ${tools}/node_modules/@stryker-mutator/core/bin/stryker.js run ${tools}/stryker.config.js`)
    );
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

// Ctrl-C stops Stryker, and this process stays to remove the copy.
process.on("SIGINT", () => {});
try {
  const given = process.argv.slice(2);
  if (!given.length) throw new Error("Usage: npm run test:mutants -- FOLDER..., such as packages/populate");
  process.exitCode = testMutants(given.map(checkTarget));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
