import type { Applicative, Monad } from "@wend/core";
import { err, ok } from "@wend/kernel";
import type { Either } from "fp-ts/lib/Either.js";
import { allErrorsOf, type ForeignValidationEffect } from "../all-errors-of.js";
import { firstErrorOf } from "../first-error-of.js";
import type { ForeignEffect, ForeignType } from "../foreign-type.js";
import type { ResultDefinition } from "../result-definition.js";

/** fp-ts's Either, as a foreign type. */
export interface FpEither extends ForeignType {
  Type: Either<this["Error"], this["Item"]>;
}

const definition: ResultDefinition<FpEither> = {
  name: "an Either",
  test(value: unknown): boolean {
    const tag = (value as Either<unknown, unknown> | undefined)?._tag;
    return tag === "Right" || tag === "Left";
  },
  toResult: (either) => (either._tag === "Right" ? ok(either.right) : err(either.left)),
  fromResult: (result) => (result.ok ? { _tag: "Right", right: result.value } : { _tag: "Left", left: result.error }),
};

/** Each callback returns an Either. The first Left stops the traversal, and is its result. */
export const firstError: Monad<ForeignEffect<FpEither>> = /* @__PURE__ */ firstErrorOf(definition);

/** Each callback returns an Either, and all of them run. A Left lists every error with its path. */
export const allErrors: Applicative<ForeignValidationEffect<FpEither>> = /* @__PURE__ */ allErrorsOf(definition);
