import { defineAtMostOne, type Joinable, type Shape, type Traversable } from "@wend/core";
import { MismatchError, type Option, ok } from "@wend/kernel";
import { resultToOption } from "@wend/result";
import type { ForeignShape, ForeignType } from "./foreign-type.js";
import { checkDefinition, type ResultDefinition } from "./result-definition.js";

/** Makes `results` for another library's Result: the shape whose one element is the value, if there is one. */
export function resultsOf<K extends ForeignType>(
  definition: ResultDefinition<K>,
): Traversable<ForeignShape<K>> & Joinable;
export function resultsOf(definition: ResultDefinition<ForeignType>): unknown {
  checkDefinition(definition);
  return defineAtMostOne<Shape>({
    element(source: unknown): Option<unknown> {
      if (definition.test(source)) return resultToOption(definition.toResult(source));
      throw new MismatchError(definition.name, source);
    },
    full: (value) => definition.fromResult(ok(value)),
    empty(source: unknown): () => unknown {
      const failure = definition.toResult(source);
      return () => definition.fromResult(failure);
    },
  });
}
