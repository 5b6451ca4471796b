// Names that async no longer uses. The released @wend/interop still imports them from `./internal`.
import { replayable } from "./task/replayable-supply.js";

/** @deprecated Use `replayable`. */
export const remembering: typeof replayable = replayable;
