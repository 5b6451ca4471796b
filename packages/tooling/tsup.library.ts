import { readFileSync } from "node:fs";
import type { Options } from "tsup";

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
  };
}
