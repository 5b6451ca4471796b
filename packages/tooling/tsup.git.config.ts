import type { Options } from "tsup";
import { library } from "./tsup.library.js";

/** Builds `wend` with every package inside it, from the repository's root. npm cannot install a folder of a clone. */
const config: Options = {
  ...library("packages/wend", "wend/"),
  outDir: "dist",
  tsconfig: "tsconfig.base.json",
  external: [/^(?!\.|@wend\/|packages\/)[@\w]/],
  // Only the root's dependencies are installed, so the types of the optional peers cannot be checked here.
  dts: { compilerOptions: { noCheck: true } },
};

export default config;
