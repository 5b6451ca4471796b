import { makeLookUp } from "./check-look-up.js";

export function lookUp(...given: unknown[]): unknown {
  return makeLookUp(given);
}
