import { join } from "node:path";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { project, REFUSAL, run } from "./project.fixture.js";

// The project is inside the main one, where it finds Wend.
const folder = join(inject("scratch"), "main/bundlers");

beforeAll(() => {
  project(folder, { dependencies: { vite: "7.3.8", webpack: "5.114.1" } }, "--prefer-offline");
});

/** Vite goes by NODE_ENV, which the test runner has set. */
function runScript(mode, script) {
  run(folder, "node", "--input-type=module", "-e", `process.env.NODE_ENV = "${mode}"; ${script}`);
}

/** Each bundles `refusal.mjs` into `out/bundle.mjs`, with no setting but its mode. */
const bundlers = {
  Vite: (mode) =>
    runScript(
      mode,
      `const { build } = await import("vite");
      const rollupOptions = { input: "refusal.mjs", output: { entryFileNames: "bundle.mjs" } };
      await build({ mode: "${mode}", build: { outDir: "out", rollupOptions } });`,
    ),
  webpack: (mode) =>
    runScript(
      mode,
      `const { default: webpack } = await import("webpack");
      const output = { path: process.cwd() + "/out", filename: "bundle.mjs", clean: true };
      webpack({ mode: "${mode}", entry: "./refusal.mjs", output }, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
      });`,
    ),
  esbuild: (mode) =>
    buildSync({
      entryPoints: [join(folder, "refusal.mjs")],
      conditions: mode === "production" ? [mode] : undefined,
      bundle: true,
      outfile: join(folder, "out/bundle.mjs"),
    }),
};

describe.each(Object.entries(bundlers))("%s", (_, bundle) => {
  test.each(["development", "production"])("keeps a refusal and its advice in %s", (mode) => {
    bundle(mode);
    expect(run(folder, "node", "out/bundle.mjs").trim()).toBe(REFUSAL);
  });
});
