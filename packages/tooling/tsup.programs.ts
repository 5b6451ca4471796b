import type { Options } from "tsup";

/** How a private package that is run and not imported is built. Dependencies stay outside, so it uses their builds. */
export function programs(folder: string): Options {
  return {
    entry: [`${folder}/src/**/*.ts`, `!${folder}/src/**/*.{test,test-d,fixture,d}.ts`],
    outDir: `${folder}/dist`,
    format: ["esm"],
    target: "node20",
    bundle: false,
    esbuildOptions(options): void {
      options.outbase = `${folder}/src`;
    },
    clean: true,
  };
}
