import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin, ViteUserConfig } from "vitest/config";
import { moduleOf } from "./src/bundle.js";
import { entryPoints, root } from "./src/workspace.js";
import base from "./vitest.config.js";

/** Gives a test the production build of an entry point, whether it names the package or the source beside it. */
const productionBuild: Plugin = {
  name: "production build",
  enforce: "pre",
  resolveId(id: string, importer = ""): string | undefined {
    const file = resolve(dirname(importer), id.replace(/\.js$/, ".ts"));
    const entry = entryPoints.find(({ specifier, source }) => specifier === id || source === file);
    return entry && moduleOf(entry, "production");
  },
};

/** The packages' tests, on the files in each `dist/production`. The private packages' own tests are left out. */
const config: ViteUserConfig = {
  plugins: [productionBuild],
  resolve: { alias: [{ find: /^@wend\/tooling\/(.+)$/, replacement: `${root}packages/tooling/src/$1.ts` }] },
  test: {
    ...base.test,
    exclude: [...(base.test?.exclude ?? []), "packages/{tooling,examples,bench}/**"],
    env: { WEND_BUILD: "production" },
    setupFiles: [fileURLToPath(new URL("src/dropped-advice.fixture.ts", import.meta.url))],
    typecheck: { enabled: false },
  },
};

export default config;
