import { MismatchError } from "./errors.js";

/** Gives `source` back if it has the given `Symbol.toStringTag`. Unlike `instanceof`, that holds across realms. */
export function checkKind<S>(source: S, kind: string): S {
  if ((source as Set<unknown> | undefined)?.[Symbol.toStringTag] !== kind) throw new MismatchError(`a ${kind}`, source);
  return source;
}
