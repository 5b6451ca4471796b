// The set-up scripts are plain JavaScript with no dependencies, because they run before anything is installed.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** @type {URL} */
export const root = new URL("../../..", import.meta.url);

/** @type {{ packageManager: string, devDependencies: { esbuild: string } }} */
export const manifest = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

/**
 * Runs a command in the repository's root, and prints nothing unless it fails. A failure ends this process too.
 * @param {string} command
 * @returns {void}
 */
export function quietly(command) {
  const { status, signal, stdout, stderr } = spawnSync(command, {
    cwd: root,
    shell: true,
    encoding: "utf8",
    maxBuffer: Infinity,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
  });
  if (status === 0) return;
  console.error(signal ? "Cancelled." : `${stdout}${stderr}Setup failed at: ${command}`);
  process.exit(status ?? 130);
}

/**
 * Runs the pinned pnpm, as `quietly` does.
 * @param {string} words
 * @returns {void}
 */
export function pnpm(words) {
  quietly(`npx -y ${manifest.packageManager} ${words}`);
}
