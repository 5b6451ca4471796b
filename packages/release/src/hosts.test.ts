import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { entryPoints, root } from "@wend/tooling/workspace";
import { buildSync } from "esbuild";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { project, run, SMOKE } from "./project.fixture.js";

const scratch = inject("scratch");
const folder = join(scratch, "main/hosts");
const specifiers = entryPoints.map(({ specifier }) => specifier);

/** What `hosts/cancelling.cjs` gives. */
const CANCELLING = {
  timeLimit: "TimeoutError",
  abortedBefore: "AbortError",
  abortedDuring: "AbortError",
  abortedNested: "AbortError",
  abortedWaiter: "AbortError",
  abortedTimeLimit: "AbortError",
  abortedStream: "AbortError",
  abortedTaskBefore: "AbortError",
  abortedTasks: "AbortError",
  task: 1,
  deadline: "AbortError",
  lateFailure: "SyntaxError",
  closedOnFailure: true,
  unreadStream: true,
  search: true,
  firstError: true,
  streamBreak: true,
};

// The project is inside the main one, where it finds Wend and its peers.
beforeAll(() => {
  const dependencies = {
    "abort-controller": "3.0.0",
    jest: "30.5.2",
    "jest-environment-jsdom": "30.5.2",
    workerd: "1.20261211.1",
  };
  project(folder, { dependencies }, "--prefer-offline", "--ignore-scripts");
  cpSync(join(root, "packages/release/hosts"), folder, { recursive: true });
});

describe("workerd", () => {
  beforeAll(() => {
    // Exporting each entry point's namespace keeps the bundler from dropping anything that runs on loading.
    const imports = specifiers.map((specifier, i) => `import * as entry${i} from "${specifier}";`);
    const kept = `globalThis.entries = [${specifiers.map((_, i) => `entry${i}`)}];`;
    const contents = [...imports, kept, 'export { default } from "./worker.mjs";'].join("\n");
    buildSync({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      format: "esm",
      outfile: join(folder, "bundle.js"),
    });
  });

  // From August 2025 an abort listener's `this` is the signal, and there is a MessageChannel.
  test.each(["2024-09-23", "2025-09-01", "2026-12-01"])("loads every entry point and runs Wend, as of %s", (date) => {
    const worker = `(modules = [(name = "main", esModule = embed "bundle.js")], compatibilityDate = "${date}")`;
    const config = `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "main", worker = ${worker})]);`;
    writeFileSync(join(folder, "config.capnp"), config);
    expect(JSON.parse(run(folder, "npx", "workerd", "test", "config.capnp"))).toEqual({
      whileLoading: { mapped: 20_000, found: { some: true, value: 2 }, failed: "no" },
      smoke: SMOKE,
      cancelling: CANCELLING,
      withStillClock: CANCELLING,
      readStillClock: true,
    });
  });
});

test("with React Native's AbortController and no DOMException, errors keep their names", () => {
  const ownSpecifiers = specifiers.filter((specifier) => !/interop\/|laws/.test(specifier));
  expect(JSON.parse(run(folder, "node", "react-native.cjs", ...ownSpecifiers))).toEqual({
    smoke: SMOKE,
    cancelling: CANCELLING,
  });
});

describe.each(["jsdom", "node"])("Jest's %s environment", (testEnvironment) => {
  test.each([
    ["fake timers from after Wend is loaded", false, false],
    ["fake timers from before", true, false],
    ["legacy fake timers from after Wend is loaded", false, true],
    ["legacy fake timers from before", true, true],
  ])("runs Wend under %s", (_, enableGlobally, legacyFakeTimers) => {
    const config = {
      testEnvironment,
      testMatch: ["**/fake-timers.cjs"],
      testTimeout: 60_000,
      transform: {},
      fakeTimers: { enableGlobally, legacyFakeTimers },
      globals: { LEGACY: legacyFakeTimers },
    };
    const report = JSON.parse(run(folder, "npx", "jest", "--json", "--no-cache", "--config", JSON.stringify(config)));
    expect(report).toMatchObject({ numPassedTests: 4, numFailedTests: 0 });
  });
});
