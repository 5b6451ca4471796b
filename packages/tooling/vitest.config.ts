import { fileURLToPath } from "node:url";
import type { ViteUserConfig } from "vitest/config";

const packages: string = fileURLToPath(new URL("..", import.meta.url));

/** Runs the tests below the working directory: the whole workspace from the root, or one package from its folder. */
const config: ViteUserConfig = {
  resolve: {
    alias: [
      { find: /^@wend\/([^/]+)$/, replacement: `${packages}$1/src/index.ts` },
      { find: /^@wend\/([^/]+)\/([^/.]+)$/, replacement: `${packages}$1/src/$2.ts` },
      { find: /^wend$/, replacement: `${packages}wend/src/index.ts` },
      { find: /^wend\/(.+)$/, replacement: `${packages}wend/src/$1.ts` },
    ],
  },
  test: {
    include: ["**/src/**/*.test.ts"],
    // The slow tests, and those that need the network or declarations, have configurations of their own.
    exclude: ["**/node_modules/**", "**/src/large/**", "packages/release/**/!(stored-forms).test.ts"],
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: "100%",
    // Tests share no state, and loading every package afresh for each file takes longer than the tests do.
    isolate: false,
    // A larger young generation halves the time of the tests with a million elements.
    execArgv: ["--max-semi-space-size=128", "--expose-gc"],
    testTimeout: 120_000,
    typecheck: {
      enabled: true,
      include: ["**/src/**/*.test-d.ts"],
      tsconfig: `${packages}tooling/tsconfig.type-tests.json`,
    },
  },
};

export default config;
