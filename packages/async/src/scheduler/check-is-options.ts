import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";

/** The fix for an object that was passed in place of the options, and would be read as none. */
function fixFor(given: Record<string, unknown>): string | undefined {
  if (typeof given.run === "function" && "waiting" in given) return "pass { limiter }";
  if (typeof given.addEventListener === "function" && "aborted" in given) return "pass { signal }";
  if (typeof given.collect === "function") return "an effect goes to traverse, so pass its options alone";
  if (isThenable(given)) return "await them first";
  return typeof given === "function" || Symbol.iterator in given ? "pass { concurrency }, for example" : undefined;
}

/** @internal Refuses what is no object, and an object that is plainly something else. */
export function checkIsOptions(options: unknown): Record<string, unknown> {
  const given: Record<string, unknown> = Object(options);
  const fix = fixFor(given);
  if (fix || given !== options) throw new MismatchError("options", options, [], fix);
  return given;
}
