import type { Applicative, Joinable, Monad, Traversable } from "@wend/core";
import { allErrorsOf, type ForeignValidationEffect } from "../all-errors-of.js";
import { firstErrorOf } from "../first-error-of.js";
import type { ForeignEffect, ForeignShape, ForeignType } from "../foreign-type.js";
import type { ResultDefinition } from "../result-definition.js";
import { resultsOf } from "../results-of.js";
import { type InstalledResult, installedResult } from "./installed-result.js";

/** Effect's Result, as a foreign type. Under Effect 3, here and below, a Result is an Either. */
export interface EffectResult extends ForeignType {
  Type: InstalledResult<this["Item"], this["Error"]>;
}

const definition: ResultDefinition<EffectResult> = /* @__PURE__ */ installedResult() as ResultDefinition<EffectResult>;

/** Each callback returns an Effect Result. The first Failure stops the traversal, and is its result. */
export const firstError: Monad<ForeignEffect<EffectResult>> = /* @__PURE__ */ firstErrorOf(definition);

/** Each callback returns an Effect Result, and all of them run. A Failure lists every error with its path. */
export const allErrors: Applicative<ForeignValidationEffect<EffectResult>> = /* @__PURE__ */ allErrorsOf(definition);

/** The value of an Effect Result, if it is a Success. */
export const results: Traversable<ForeignShape<EffectResult>> & Joinable = /* @__PURE__ */ resultsOf(definition);
