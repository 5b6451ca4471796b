import { MismatchError } from "@wend/kernel";
import { ARGUMENT_ORDER } from "@wend/kernel/internal";
import type { EffectDefinition } from "../classes/applicative.js";

/**
 * @internal Returns `instance` if it has one of `members`. An iterable is refused, or an array's `map` would make it
 * pass for a shape.
 */
export function checkHas<I>(instance: I, expected: string, ...members: string[]): I {
  const object: object = Object(instance);
  if (members.some((member) => member in object) && !(Symbol.iterator in object)) return instance;
  throw new MismatchError(expected, instance);
}

/** Gives `shape` back, or names the mistake. The usual one is to leave it out, so that the source stands in its place. */
export function checkShape<T extends { readonly walk: unknown }>(shape: T): T {
  if (shape?.walk) return shape;
  throw new MismatchError("a shape, such as arrays", shape, [], ARGUMENT_ORDER);
}

/** @internal Gives `effect` back, or names the mistake. The usual one is `concurrently` for `concurrently()`. */
export function checkEffect<F extends Pick<EffectDefinition, "collect">>(effect: F): F {
  if (typeof effect?.collect === "function") return effect;
  const fix = typeof effect === "function" ? "call it, as in concurrently()" : ARGUMENT_ORDER;
  throw new MismatchError("an effect", effect, [], fix);
}

/** Gives `monad` back, or names the mistake. The usual one is an effect that is not a Monad. */
export function checkMonad<M extends { readonly loop: unknown }>(monad: M): M {
  if (monad?.loop) return monad;
  throw new MismatchError("a Monad, such as firstError or sequentially", monad);
}

/** @internal Gives `shape` back, or names the mistake if it has only one side. */
export function checkBitraversable<T>(shape: T): T {
  return checkHas(shape, "a Bitraversable, such as pairs", "openBoth");
}

/** @internal Throws unless the definition has each of the named functions. */
export function requireMembers(definition: object, ...names: string[]): void {
  for (const name of names) {
    const member: unknown = Reflect.get(Object(definition), name);
    if (typeof member !== "function") throw new MismatchError("a function", member, [name]);
  }
}

/** @internal Refuses options after an operation's last argument, where they would be ignored. */
export function checkNoOptions(surplus: unknown): void {
  if (typeof surplus === "object" && surplus)
    throw new MismatchError("no more arguments", surplus, [], "options go in the effect, as in concurrently(options)");
}
