import type { Options } from "tsup";
import { library } from "./tsup.library.js";

/** Paths are relative to the package being built, which is always a sibling of this one. */
const config: Options = { ...library("."), tsconfig: "../tooling/tsconfig.build.json" };

export default config;
