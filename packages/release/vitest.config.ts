import type { ViteUserConfig } from "vitest/config";
import shared from "../tooling/vitest.config.js";

const config: ViteUserConfig = {
  resolve: shared.resolve,
  test: { include: ["src/*.test.ts"], globalSetup: "src/pack.fixture.ts", testTimeout: 600_000, hookTimeout: 600_000 },
};

export default config;
