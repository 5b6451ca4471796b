import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@wend/tooling/workspace";
import type { Texts } from "./archive.js";

/** Writes files to a fresh folder, in the package that has the libraries they import. Gives the TypeScript ones. */
export function unpack(name: string, files: Texts): string[] {
  const folder = join(root, "packages/tooling/.generated/released", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
  return Object.keys(files)
    .filter((file) => file.endsWith(".ts"))
    .map((file) => join(folder, file));
}
