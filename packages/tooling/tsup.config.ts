import type { Options } from "tsup";

/** Paths are relative to the package being built, which is always a sibling of this one. */
const config: Options = {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  tsconfig: "../tooling/tsconfig.build.json",
  dts: true,
  clean: true,
};

export default config;
