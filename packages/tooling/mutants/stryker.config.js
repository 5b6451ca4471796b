// main.js passes what to mutate, and the checkout that gets the reports.
import { availableParallelism } from "node:os";
import { join } from "node:path";

/** @type {string[]} */
const targets = JSON.parse(process.env.WEND_MUTATE);

/** @type {string} */
const reports = join(process.env.WEND_ROOT, "packages/tooling/.generated");

/** @type {Record<string, unknown>} */
export default {
  mutate: [
    ...targets.map((target) => (target.endsWith(".ts") ? target : `${target}/**/*.ts`)),
    "!**/*.{test,test-d,fixture,config}.ts",
  ],
  inPlace: true,
  disableTypeChecks: false,
  testRunner: "vitest",
  plugins: [import.meta.resolve("@stryker-mutator/vitest-runner")],
  vitest: { related: false, configFile: "packages/tooling/mutants/vitest.config.ts" },
  concurrency: availableParallelism(),
  timeoutMS: 2000,
  // A later run tests only the mutants whose code or tests have changed.
  incremental: true,
  incrementalFile: join(reports, "mutants-so-far.json"),
  reporters: ["progress", "clear-text", "html", "json"],
  clearTextReporter: { logTests: false, reportTests: false },
  htmlReporter: { fileName: join(reports, "mutants.html") },
  jsonReporter: { fileName: join(reports, "mutants.json") },
};
