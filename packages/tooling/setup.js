// Installs and builds the workspace, and prints nothing unless that fails. It is plain JavaScript with no
// dependencies, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/** @type {URL} */
const root = new URL("../..", import.meta.url);

/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync(new URL("package.json", root), "utf8"));

/**
 * @param {string} words
 * @returns {void}
 */
function pnpm(words) {
  const { status, signal, stdout, stderr } = spawnSync(`npx -y ${packageManager} ${words}`, {
    cwd: root,
    shell: true,
    encoding: "utf8",
    maxBuffer: Infinity,
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
  });
  if (status === 0) return;
  console.error(signal ? "Cancelled." : `${stdout}${stderr}Setup failed at: pnpm ${words}`);
  process.exit(status ?? 130);
}

if (process.stderr.isTTY && !existsSync(new URL(".turbo", root))) console.error("Installing and building, once...");
pnpm("install --frozen-lockfile --config.confirm-modules-purge=false");
pnpm("exec turbo run build --output-logs=errors-only");
