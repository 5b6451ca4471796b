import { readFileSync } from "node:fs";
import type { Options } from "tsup";

/** The subpath `./name` is built from `src/name.ts`. */
function entriesOf(exports: object): string[] {
  const subpaths = Object.keys(exports).filter((subpath) => subpath !== "./package.json");
  return subpaths.map((subpath) => `src/${subpath.slice(2) || "index"}.ts`);
}

/** Paths are relative to the package being built, which is always a sibling of this one. */
const config: Options = {
  entry: entriesOf(JSON.parse(readFileSync("package.json", "utf8")).exports),
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  tsconfig: "../tooling/tsconfig.build.json",
  // A package's subpaths must share one copy of its classes, in CommonJS too.
  splitting: true,
  treeshake: true,
  dts: true,
  clean: true,
};

export default config;
