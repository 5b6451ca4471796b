import { MismatchError } from "@wend/kernel";

/** @internal Tests by tag, since `instanceof` fails for a Map or Set from another realm. */
export function checkKind<S>(source: S, kind: "Map" | "Set"): S {
  if ((source as Set<unknown> | undefined)?.[Symbol.toStringTag] !== kind) throw new MismatchError(`a ${kind}`, source);
  return source;
}
