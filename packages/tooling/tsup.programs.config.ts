import type { Options } from "tsup";

/** For private packages that are run and not imported. Dependencies stay outside, so they use the built packages. */
const config: Options = {
  entry: ["src/**/*.ts", "!src/**/*.{test,test-d,fixture}.ts"],
  format: ["esm"],
  target: "node20",
  tsconfig: "../tooling/tsconfig.build.json",
  bundle: false,
  esbuildOptions(options): void {
    options.outbase = "src";
  },
  clean: true,
};

export default config;
