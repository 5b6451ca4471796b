import { readFileSync } from "node:fs";
import type { Options } from "tsup";

/**
 * esbuild turns a class that refers to itself into `var Queue = class _Queue`, which changes its `name`. Its own remedy,
 * `keepNames`, adds a statement that no bundler can drop.
 */
function restoreClassNames(code: string): string {
  const names = [...code.matchAll(/\bvar (\w+) = class _\1\b/g)].map(([, name]) => name);
  return names.length ? code.replace(new RegExp(`\\b_(${names.join("|")})\\b`, "g"), "$1") : code;
}

/** How the package in `folder` is built, into `dist/` and then `prefix`. The subpath `./name` comes from `src/name.ts`. */
export function library(folder: string, prefix = ""): Options {
  const { exports } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const names = Object.keys(exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => subpath.slice(2) || "index");
  return {
    entry: Object.fromEntries(names.map((name) => [prefix + name, `${folder}/src/${name}.ts`])),
    outDir: `${folder}/dist`,
    format: ["esm", "cjs"],
    target: "es2022",
    platform: "neutral",
    // A package's subpaths must share one copy of its classes, in CommonJS too.
    splitting: true,
    treeshake: true,
    dts: true,
    clean: true,
    plugins: [{ name: "class names", renderChunk: (code) => ({ code: restoreClassNames(code) }) }],
  };
}
