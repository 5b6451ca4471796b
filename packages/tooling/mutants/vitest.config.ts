import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { ViteUserConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";
import shared from "../vitest.config.js";

const targets: string[] = JSON.parse(process.env.WEND_MUTATE ?? "[]");

/** The first failure ends a mutant's run, so the files with property tests, which are the slow ones, go last. */
class ExamplesFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const properties = ({ moduleId }: TestSpecification): number =>
      readFileSync(moduleId, "utf8").split("fc.assert").length;
    return files.sort((a, b) => properties(a) - properties(b));
  }
}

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
    testTimeout: 1000,
    sequence: { sequencer: ExamplesFirst },
    typecheck: { enabled: false },
  },
};

export default config;
