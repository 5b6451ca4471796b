import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { published, root } from "./workspace.js";

/** Bundles a module against the built packages, and minifies it, as a user's bundler would. */
export function bundle(source: string): string {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: root },
    alias: Object.fromEntries(published.map(({ name, folder }) => [name, join(folder, "dist/index.js")])),
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

/** The size in bytes of a module once it is bundled, minified and gzipped. */
export function gzippedSize(source: string): number {
  return gzipSync(bundle(source), { level: 9 }).length;
}
