import type { Expectation } from "@wend/core";
import { requireMembers } from "@wend/core/internal";
import type { Result } from "@wend/kernel";
import type { Foreign, ForeignType } from "./foreign-type.js";

/** Says how another library's Result or Option corresponds to Wend's Result. */
export interface ResultDefinition<K extends ForeignType> extends Expectation {
  toResult(foreign: Foreign<K, unknown, unknown>): Result<unknown, unknown>;
  fromResult(result: Result<unknown, unknown>): Foreign<K, unknown, unknown>;
}

/** @internal */
export function checkDefinition(definition: ResultDefinition<ForeignType>): void {
  requireMembers(definition, "test", "toResult", "fromResult");
}
