import { basename, dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { entryPoints, root } from "./workspace.js";

/** One of the two builds of each package. */
export type Build = "development" | "production";

/** The ES module of an entry point in one build. */
function moduleOf(built: string, build: Build): string {
  return build === "production" ? join(dirname(built), "production", `${basename(built)}.js`) : `${built}.js`;
}

/** Bundles a module against the built packages, and minifies it, as a user's bundler would. */
export function bundle(source: string, from: string = root, build: Build = "development"): string {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: from },
    alias: Object.fromEntries(entryPoints.map(({ specifier, built }) => [specifier, moduleOf(built, build)])),
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0]?.text ?? "";
}

/** The size in bytes of a module once it is bundled, minified and gzipped. */
export function gzippedSize(source: string, from?: string, build?: Build): number {
  return gzipSync(bundle(source, from, build), { level: 9 }).length;
}
