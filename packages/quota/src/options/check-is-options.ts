import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";

/** Advice for a value passed in place of the options, such as a bare signal, which would otherwise be ignored. */
function fixFor(given: Record<string, unknown>): string | undefined {
  if (typeof given.run === "function" && "waiting" in given) return "pass { limiter }";
  if (typeof given.addEventListener === "function" && "aborted" in given) return "pass { signal }";
  if (typeof given.collect === "function") return "an effect goes to traverse, so pass its options alone";
  if (isThenable(given)) return "await them first";
  if (typeof given === "function" || Symbol.iterator in given) return "pass { concurrency }, for example";
  return undefined;
}

/** @internal Throws unless `options` is an object of options. */
export function checkIsOptions(options: unknown): Record<string, unknown> {
  const given: Record<string, unknown> = Object(options);
  const fix = fixFor(given);
  if (fix || given !== options) throw new MismatchError("options", options, [], fix);
  return given;
}

/** @internal The error for an option that would be ignored. */
export function unknownOption(name: string, fix: string): MismatchError {
  return new MismatchError("a known option", name, [], fix);
}
