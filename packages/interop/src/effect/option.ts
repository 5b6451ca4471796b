import type { Joinable, Monad, Traversable } from "@wend/core";
import { err, ok } from "@wend/kernel";
import { isOption, isSome, none, type Option, some } from "effect/Option";
import { firstErrorOf } from "../first-error-of.js";
import type { ForeignEffect, ForeignShape, ForeignType } from "../foreign-type.js";
import type { ResultDefinition } from "../result-definition.js";
import { resultsOf } from "../results-of.js";

/** Effect's Option, as a foreign type. */
export interface EffectOption extends ForeignType {
  Type: Option<this["Item"]>;
}

const definition: ResultDefinition<EffectOption> = {
  name: "an Effect Option",
  test: isOption,
  toResult: (option) => (isSome(option) ? ok(option.value) : err(undefined)),
  fromResult: (result) => (result.ok ? some(result.value) : none()),
};

/** Each callback returns an Effect Option. The first None stops the traversal, and is its result. */
export const allPresent: Monad<ForeignEffect<EffectOption>> = /* @__PURE__ */ firstErrorOf(definition);

/** The value of an Effect Option, if it is a Some. */
export const options: Traversable<ForeignShape<EffectOption>> & Joinable = /* @__PURE__ */ resultsOf(definition);
