import { join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { type EntryPoint, entryPoints, root } from "./workspace.js";

/** One of the two builds of each package. */
export type Build = "development" | "production";

/** The ES module of an entry point in one build. */
export function moduleOf({ folder, built }: EntryPoint, build: Build): string {
  const dist = join(folder, "dist");
  return `${build === "production" ? join(dist, "production", relative(dist, built)) : built}.js`;
}

/** Bundles a module against the built packages, and minifies it, as a user's bundler would. */
export function bundle(source: string, from: string = root, build: Build = "development"): string {
  const { outputFiles } = buildSync({
    stdin: { contents: source, resolveDir: from },
    alias: Object.fromEntries(entryPoints.map((entry) => [entry.specifier, moduleOf(entry, build)])),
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
