import type { ViteUserConfig } from "vitest/config";
import shared from "../../packages/tooling/vitest.config.js";

const config: ViteUserConfig = {
  resolve: shared.resolve,
  test: {
    include: ["tests/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
};

export default config;
