import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { entryPoints, root } from "./workspace.js";

/** Bundles a module against the built packages, and minifies it, as a user's bundler would. */
export function bundle(source: string, from: string = root): string {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: from },
    alias: Object.fromEntries(entryPoints.map(({ specifier, built }) => [specifier, `${built}.js`])),
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

/** The size in bytes of a module once it is bundled, minified and gzipped. */
export function gzippedSize(source: string, from?: string): number {
  return gzipSync(bundle(source, from), { level: 9 }).length;
}
