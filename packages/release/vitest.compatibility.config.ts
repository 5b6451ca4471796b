import type {} from "vitest";
import type { ConfigEnv, ViteUserConfig } from "vitest/config";
import { type Modules, wendModules } from "../tooling/src/modules.js";
import { root } from "../tooling/src/workspace.js";
import shared from "../tooling/vitest.config.js";

declare module "vitest" {
  interface ProvidedContext {
    modules: Modules;
  }
}

/** Checks the source against every release, or with `--mode built` the built packages. */
export default function config({ mode }: ConfigEnv): ViteUserConfig {
  const modules = wendModules(mode === "built" ? "built" : "source");
  const alias = Object.entries(modules).map(([specifier, { code }]) => ({
    find: new RegExp(`^${specifier}$`),
    replacement: code,
  }));
  return {
    resolve: {
      alias: [...alias, { find: /^@wend\/tooling\/(.+)$/, replacement: `${root}packages/tooling/src/$1.ts` }],
    },
    test: {
      ...shared.test,
      include: ["packages/release/src/compatibility/*.test.ts"],
      exclude: [],
      reporters: "dot",
      provide: { modules },
      typecheck: { enabled: false },
    },
  };
}
