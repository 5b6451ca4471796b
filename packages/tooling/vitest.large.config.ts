import type { ViteUserConfig } from "vitest/config";
import shared from "./vitest.config.js";

/** Runs the tests that `npm test` leaves out for their size: those in any package's `src/large`. */
const config: ViteUserConfig = {
  ...shared,
  test: { ...shared.test, include: ["packages/*/src/large/*.test.ts"], exclude: [], typecheck: { enabled: false } },
};

export default config;
