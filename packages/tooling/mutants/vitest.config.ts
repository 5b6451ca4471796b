import { fileURLToPath } from "node:url";
import type { ViteUserConfig } from "vitest/config";
import shared from "../vitest.config.js";

const targets: string[] = JSON.parse(process.env.WEND_MUTATE ?? "[]");

/** Runs the quick tests of the packages that are being mutated. */
const config: ViteUserConfig = {
  ...shared,
  test: {
    ...shared.test,
    include: targets.map((target) => `packages/${target.split("/")[1]}/src/**/*.test.ts`),
    setupFiles: [fileURLToPath(new URL("set-up.ts", import.meta.url))],
    // Stryker runs the tests in worker threads, which refuse the flags of V8.
    execArgv: [],
    // Many mutants hang, and each of those takes this long.
    testTimeout: 1500,
    typecheck: { enabled: false },
  },
};

export default config;
