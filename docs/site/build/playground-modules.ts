import { join } from "node:path";
import { buildSync } from "esbuild";
import type { Plugin } from "vitepress";
import { root } from "../../../packages/tooling/src/workspace.js";
import { offered } from "./offered.js";
import type { Pages } from "./pages.js";
import { presetsOf } from "./presets.js";

/** The worker, with the built JavaScript of each offered entry point, as one script. */
function workerScript(): string {
  const contents = [
    'import { start } from "./start.ts";',
    ...offered.map(({ built }, index) => `import * as m${index} from ${JSON.stringify(`${built}.js`)};`),
    `start({ ${offered.map(({ specifier }, index) => `"${specifier}": m${index}`).join(", ")} });`,
  ].join("\n");
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: join(root, "docs/site/playground/worker") },
    bundle: true,
    write: false,
    target: "es2022",
    // Names stay, since the output shows those of classes.
    minifyWhitespace: true,
    // The workspace's own configuration would lead to Wend's source.
    tsconfigRaw: {},
  });
  return outputFiles.map(({ text }) => text).join("");
}

/** Gives the page the modules that `playground/page/virtual.d.ts` declares. */
export function playgroundModules(pages: Pages): Plugin {
  const modules: Record<string, () => unknown> = {
    "virtual:presets": () => presetsOf(pages),
    "virtual:worker": workerScript,
  };
  return {
    name: "playground-modules",
    resolveId: (id) => (Object.hasOwn(modules, id) ? `\0${id}` : undefined),
    load(id): string | undefined {
      const make = id.startsWith("\0") ? modules[id.slice(1)] : undefined;
      return make && `export default ${JSON.stringify(make())};`;
    },
  };
}
