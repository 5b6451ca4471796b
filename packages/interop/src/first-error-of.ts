import { type Callback, type Contents, defineFailFast, type Effect, type Monad, runCallbacks } from "@wend/core";
import { type Ok, ok } from "@wend/kernel";
import type { ForeignEffect, ForeignType } from "./foreign-type.js";
import { checkDefinition, type ResultDefinition } from "./result-definition.js";

/**
 * Makes `firstError` for another library's Result: the first failure stops the traversal, and is its result. The
 * effect also suits `concurrentlyUntil` and `foldM`.
 */
export function firstErrorOf<K extends ForeignType>(definition: ResultDefinition<K>): Monad<ForeignEffect<K>>;
export function firstErrorOf(definition: ResultDefinition<ForeignType>): unknown {
  checkDefinition(definition);
  const rules = {
    expects: definition,
    of: (value: unknown): unknown => definition.fromResult(ok(value)),
    halts: (result: unknown): boolean => !definition.toResult(result).ok,
    unwrap: (result: unknown): unknown => (definition.toResult(result) as Ok<unknown>).value,
  };
  const map = (result: unknown, f: (value: unknown) => unknown): unknown =>
    rules.halts(result) ? result : rules.of(f(rules.unwrap(result)));
  return defineFailFast<Effect>({
    ...rules,
    collect(contents: Contents, f: Callback): unknown {
      const results = runCallbacks(contents, f, { ...rules, map });
      const last = results.at(-1);
      return results.length && rules.halts(last) ? last : rules.of(contents.rebuild(results.map(rules.unwrap)));
    },
  });
}
