// Installs the root and `packages`. A workspace package in any other folder is left to its own command.
import { existsSync } from "node:fs";
import { pnpm, root } from "./quietly.js";

if (process.stderr.isTTY && !existsSync(new URL("node_modules", root))) console.error("Installing, once...");
pnpm('install --frozen-lockfile --config.confirm-modules-purge=false --filter . --filter "./packages/*"');
