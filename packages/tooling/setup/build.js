// Installs, and builds `packages` as they are published.
import "./install.js";
import { readdirSync, rmSync } from "node:fs";
import { pnpm, root } from "./quietly.js";

// turbo restores a cached build over what is there, which would leave another build's chunks to be packed.
for (const name of readdirSync(new URL("packages", root))) {
  rmSync(new URL(`packages/${name}/dist`, root), { recursive: true, force: true });
}
pnpm('exec turbo run build --filter "./packages/*" --output-logs=errors-only');
