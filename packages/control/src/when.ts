import type { Effect, Monad, ValueOf, Wrapped } from "@wend/core";
import { checkMonad } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { callIn } from "./chain.js";

type Branch = (value: unknown) => unknown;

function choose(
  monad: Monad,
  condition: boolean,
  wanted: boolean,
  value: unknown,
  f: Branch,
  otherwise: Branch | undefined,
): unknown {
  return callIn(monad, () => {
    // A result or a promise of a boolean would always count as true.
    if (Object(condition) === condition) throw new MismatchError("a boolean condition", condition);
    if (Boolean(condition) === wanted) return f(value);
    return otherwise ? otherwise(value) : monad.of(value);
  });
}

/**
 * Runs an effect on a value if a condition holds. If not, it runs `otherwise`, or just wraps the value.
 *
 * @example
 * mapWhenM(allPresent, true, 4, (n) => some(n / 2)); // => some(2)
 * mapWhenM(allPresent, false, 4, (n) => some(n / 2)); // => some(4)
 */
export function mapWhenM<F extends Effect, A, R extends F["Accepts"], Q extends F["Accepts"] = never>(
  monad: Monad<F>,
  condition: boolean,
  value: A,
  f: (value: A) => R,
  otherwise?: (value: A) => Q,
): Wrapped<F, R | Q, ValueOf<F, R> | ([Q] extends [never] ? A : ValueOf<F, Q>)>;
export function mapWhenM(monad: Monad, condition: boolean, value: unknown, f: Branch, otherwise?: Branch): unknown {
  return choose(monad, condition, true, value, f, otherwise);
}

/** {@link mapWhenM} with the condition turned around. */
export function mapUnlessM<F extends Effect, A, R extends F["Accepts"], Q extends F["Accepts"] = never>(
  monad: Monad<F>,
  condition: boolean,
  value: A,
  f: (value: A) => R,
  otherwise?: (value: A) => Q,
): Wrapped<F, R | Q, ValueOf<F, R> | ([Q] extends [never] ? A : ValueOf<F, Q>)>;
export function mapUnlessM(monad: Monad, condition: boolean, value: unknown, f: Branch, otherwise?: Branch): unknown {
  return choose(monad, condition, false, value, f, otherwise);
}

/**
 * Runs an effect if a condition holds, and `otherwise` if not. The value is dropped.
 *
 * @example
 * whenM(firstError, 1 > 2, () => err("too big")); // => ok(undefined)
 */
export function whenM<F extends Effect, R extends F["Accepts"], Q extends F["Accepts"] = never>(
  monad: Monad<F>,
  condition: boolean,
  f: () => R,
  otherwise?: () => Q,
): Wrapped<F, R | Q, void>;
export function whenM(monad: Monad, condition: boolean, f: Branch, otherwise?: Branch): unknown {
  return checkMonad(monad).map(choose(monad, condition, true, undefined, f, otherwise), () => undefined);
}

/** {@link whenM} with the condition turned around. */
export function unlessM<F extends Effect, R extends F["Accepts"], Q extends F["Accepts"] = never>(
  monad: Monad<F>,
  condition: boolean,
  f: () => R,
  otherwise?: () => Q,
): Wrapped<F, R | Q, void>;
export function unlessM(monad: Monad, condition: boolean, f: Branch, otherwise?: Branch): unknown {
  return checkMonad(monad).map(choose(monad, condition, false, undefined, f, otherwise), () => undefined);
}
