import type { TestProjectConfiguration, ViteUserConfig } from "vitest/config";
import shared from "../tooling/vitest.config.js";

const FIRST_STEPS = "src/first-steps.test.ts";

/** Each stage starts when those with a lower `groupOrder` have ended. */
function stage(name: string, groupOrder: number, include: string[], exclude: string[]): TestProjectConfiguration {
  return {
    resolve: shared.resolve,
    test: { name, include, exclude, sequence: { groupOrder }, testTimeout: 600_000, hookTimeout: 600_000 },
  };
}

const config: ViteUserConfig = {
  resolve: shared.resolve,
  test: {
    globalSetup: "src/pack.fixture.ts",
    projects: [stage("packages", 0, ["src/*.test.ts"], [FIRST_STEPS]), stage("first steps", 1, [FIRST_STEPS], [])],
  },
};

export default config;
