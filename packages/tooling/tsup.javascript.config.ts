import type { Options } from "tsup";
import { published, root } from "./src/workspace.js";
import { library } from "./tsup.library.js";
import { programs } from "./tsup.programs.js";

/**
 * The JavaScript of the published packages and the examples, which is all that `npm test` needs. One process builds
 * them all, because starting tsup takes longer than building a package does. Each `dist` is emptied first, so no
 * stale declaration lets `prepack.js` take this for a full build.
 */
const config: Options[] = [...published.map(({ folder }) => library(folder)), programs(`${root}packages/examples`)].map(
  (options) => ({
    ...options,
    tsconfig: `${root}packages/tooling/tsconfig.build.json`,
    skipNodeModulesBundle: true,
    dts: false,
  }),
);

export default config;
