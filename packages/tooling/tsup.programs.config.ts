import type { Options } from "tsup";
import { programs } from "./tsup.programs.js";

/** Paths are relative to the package being built, which is always this one or a sibling. */
const config: Options = { ...programs("."), tsconfig: "../tooling/tsconfig.build.json" };

export default config;
