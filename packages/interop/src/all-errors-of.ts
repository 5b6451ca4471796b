import {
  type Applicative,
  type Callback,
  type Contents,
  checkResult,
  defineEffect,
  type Effect,
  type Expectation,
  keyAt,
  type PresentValue,
  pathAt,
} from "@wend/core";
import { byPosition } from "@wend/core/internal";
import type { Issue, Issues, Validation } from "@wend/kernel";
import { allErrors, type IssueErrorOf, validationToResult } from "@wend/result";
import type { ErrorIn, Foreign, ForeignType, ValueIn } from "./foreign-type.js";
import { checkDefinition, type ResultDefinition } from "./result-definition.js";

/** The errors that `E` stands for: those of its issues if it is a list of them, as {@link isIssues} decides. */
type Flat<E> = E extends readonly (infer I extends Issue<unknown>)[]
  ? keyof I extends keyof Issue<unknown>
    ? I["error"] | (E extends Issues<unknown> ? never : E)
    : E
  : E;

type ValueOfEither<K extends ForeignType, R> = R extends Foreign<K, unknown, unknown> ? ValueIn<K, R> : PresentValue<R>;

type ErrorOfEither<K extends ForeignType, R> =
  R extends Foreign<K, unknown, unknown> ? Flat<ErrorIn<K, R>> : IssueErrorOf<R>;

/** The types of {@link allErrorsOf}. */
export interface ForeignValidationEffect<K extends ForeignType> extends Effect {
  Accepts: Foreign<K, this["Item"], unknown> | Validation<this["Item"], unknown>;
  Context: undefined;
  Value: ValueOfEither<K, this["Source"]>;
  Wrapped: Foreign<K, this["Item"], Issues<ErrorOfEither<K, this["Source"]>>>;
}

/** An issue has nothing but a path and an error, so flattening loses nothing of a user's own list. */
function isIssue(value: Partial<Issue<unknown>> | undefined): boolean {
  return Array.isArray(value?.path) && "error" in value && Reflect.ownKeys(value).length === 2;
}

function isIssues(error: unknown): boolean {
  return Array.isArray(error) && error.length > 0 && Array.from(error).every(isIssue);
}

/**
 * Makes `allErrors` for another library's Result. Every callback runs, and a failure is that library's, with the list
 * of issues as its error. A callback may return such a failure, or a Validation: its paths are joined to the outer one.
 */
export function allErrorsOf<K extends ForeignType>(
  definition: ResultDefinition<K>,
): Applicative<ForeignValidationEffect<K>>;
export function allErrorsOf(definition: ResultDefinition<ForeignType>): unknown {
  checkDefinition(definition);
  const expects: Expectation = {
    name: `${definition.name} or a Validation`,
    test: (result) => definition.test(result) || allErrors.expects?.test(result) === true,
  };
  const toValidation = (answer: unknown): unknown => {
    if (!definition.test(answer)) return answer;
    const result = definition.toResult(answer);
    return !result.ok && isIssues(result.error) ? { ok: false, issues: result.error } : result;
  };
  return defineEffect({
    expects,
    collect(contents: Contents, f: Callback): unknown {
      const convert: Callback = (element, position) => {
        const answer = f(element, keyAt(contents, position as number));
        return toValidation(checkResult({ expects }, answer, () => pathAt(contents, position as number)));
      };
      const validation = allErrors.collect(byPosition(contents), convert) as Validation<unknown, unknown>;
      return definition.fromResult(validationToResult(validation));
    },
  });
}
