import { relative } from "node:path";
import type { KnipConfig } from "knip";
import { entryPoints, packages, root } from "../tooling/src/workspace.js";

const tests: string[] = ["src/**/*.{test,test-d}.ts"];

/** The files that are run and not imported, in each private package. */
const programs: Record<string, string[]> = {
  "@wend/bench": ["src/{main,worker,workloads}.ts"],
  "@wend/examples": ["src/*.ts", "src/*/{main,demo}.ts"],
  "@wend/release": ["*.config.{js,ts}", "{clients,consumer,peers,hosts,redis}/*", "src/freeze/main.ts"],
  "@wend/tooling": ["*.js", "setup/*.js", "*.config.ts", "src/*.ts"],
};

/** Dependencies that are used where knip cannot look. */
const unseen: Record<string, string[]> = {
  // By the programs that runners.test.ts writes.
  "@wend/laws": ["fast-check-3"],
  // By the examples in the docs, and the programs of past releases.
  "@wend/tooling": [
    "@standard-schema/spec",
    "acorn",
    "arktype",
    "valibot",
    "@types/cli-progress",
    "cli-progress",
    "@types/estree",
    "@types/mdast",
    "dataloader",
    "monocle-ts",
    "optics-ts",
    "unist-util-visit",
    "p-filter",
    "p-limit",
    "p-locate",
    "p-map",
    "p-settle",
    "p-timeout",
    "p-queue",
    "@electric-sql/pglite",
    "bottleneck",
    "estree-walker",
    "p-retry",
    "p-throttle",
    "piscina",
    "effect",
    "fp-ts",
    "immutable",
    "neverthrow",
    "purify-ts",
    "rate-limiter-flexible",
    "zod",
  ],
};

const config: KnipConfig = {
  // Tests import any package from source. Listing those as dependencies would make cycles.
  ignoreIssues: {
    "**/*.{test,test-d,fixture}.ts": ["unlisted"],
    "packages/release/clients/*": ["unlisted", "unresolved"],
    "packages/release/consumer/*": ["unlisted"],
    "packages/release/hosts/*": ["unlisted", "unresolved"],
    "packages/release/redis/*": ["unlisted", "unresolved"],
    "packages/release/peers/*": ["unlisted", "unresolved"],
  },
  // test:release needs it on the PATH.
  ignoreBinaries: ["redis-server"],
  workspaces: {
    // setup/build.js runs it.
    ".": { ignoreDependencies: ["turbo"] },
    "packages/tooling/mutants": {
      entry: ["{main,stryker.config}.js", "{set-up,vitest.config}.ts"],
      // main.js runs these in a copy of the workspace, and only there are they installed.
      stryker: false,
      ignoreDependencies: ["@stryker-mutator/core"],
    },
    "docs/site": {
      entry: [
        ".vitepress/{config,theme/index}.ts",
        "playground/{worker/start,presets/*}.ts",
        "build/own-members.js",
        "tests/*.test.ts",
        "*.config.ts",
      ],
      // These need the site's tools, which `npm run setup` does not install.
      vitepress: false,
      ignoreBinaries: ["typedoc", "vitepress"],
    },
    ...Object.fromEntries(
      packages.map(({ name, folder }) => {
        const sources = entryPoints
          .map(({ source }) => relative(folder, source))
          .filter((path) => path.startsWith("src"));
        const entry = [...sources, ...(programs[name] ?? []), ...tests];
        return [relative(root, folder), { entry, ignoreDependencies: unseen[name] }];
      }),
    ),
  },
};

export default config;
