import { MismatchError, type Path } from "@wend/kernel";
import { waitRule } from "./option-rules.js";

/** @internal Gives back the milliseconds of a wait that must come to an end. */
export function checkFiniteWait(milliseconds: unknown, path: Path, fix?: string): number {
  const [, isWait] = waitRule;
  if (milliseconds !== Infinity && isWait(milliseconds)) return milliseconds as number;
  throw new MismatchError("milliseconds from 0 to 2147483647", milliseconds, path, fix);
}
