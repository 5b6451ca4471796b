// Names that async no longer uses. Released versions of other Wend packages still import them from `./internal`.
import { checkOptions } from "@wend/quota/internal";
import { replayable } from "./task/replayable-supply.js";

/** @deprecated Use `replayable`. */
export const remembering: typeof replayable = replayable;

/** @deprecated Use `checkOptions`. */
export const checkOptionsStrictly: typeof checkOptions = checkOptions;
