import { fileURLToPath } from "node:url";
import type { ViteUserConfig } from "vitest/config";
import { RESTATED, replacingAdvice } from "./src/without-advice.js";
import base from "./vitest.config.js";

/** Drops the advice from the packages' errors as the production build does, and tells the set-up what it was. */
function dropAdvice(code: string, file: string): string | undefined {
  if (!/\/packages\/[^/]+\/src\/.*(?<!\.test|\.fixture)\.ts$/.test(file) || file.includes("/tooling/"))
    return undefined;
  return replacingAdvice(code, (error, advice) =>
    advice === RESTATED ? `globalThis.restated(${error}, known)` : `globalThis.dropped(${error}, ${advice})`,
  );
}

/** The packages' tests, on errors that have no advice. What runs the built files or only checks laws is left out. */
const config: ViteUserConfig = {
  ...base,
  plugins: [{ name: "drop advice", enforce: "pre", transform: dropAdvice }],
  test: {
    ...base.test,
    exclude: [
      ...(base.test?.exclude ?? []),
      "packages/{tooling,examples,bench,release}/**",
      "packages/conformance/src/{laws,vectors}/**",
      "**/any-size.test.ts",
    ],
    setupFiles: [fileURLToPath(new URL("src/dropped-advice.fixture.ts", import.meta.url))],
    typecheck: { enabled: false },
  },
};

export default config;
