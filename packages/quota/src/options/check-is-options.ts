import { MismatchError } from "@wend/kernel";
import { isThenable } from "@wend/kernel/internal";

/** @internal Refuses what is no object, and an object that is plainly something else and would be read as no options. */
export function checkIsOptions(options: unknown): Record<string, unknown> {
  const given: Record<string, unknown> = Object(options);
  if (typeof given.run === "function" && "waiting" in given)
    throw new MismatchError("options", options, [], "pass { limiter }");
  if (typeof given.addEventListener === "function" && "aborted" in given)
    throw new MismatchError("options", options, [], "pass { signal }");
  if (typeof given.collect === "function")
    throw new MismatchError("options", options, [], "an effect goes to traverse, so pass its options alone");
  if (isThenable(options)) throw new MismatchError("options", options, [], "await them first");
  if (typeof options === "function" || Symbol.iterator in given)
    throw new MismatchError("options", options, [], "pass { concurrency }, for example");
  if (given !== options) throw new MismatchError("options", options);
  return given;
}
