import {
  type Applicative,
  type Callback,
  type Contents,
  defineEffect,
  type Effect,
  type Expectation,
  type PresentValue,
  pathAt,
} from "@wend/core";
import { rebuildingOnce, wrongAnswer } from "@wend/core/internal";
import { type Err, type Invalid, type Issue, isResult, ok, type Result, type Validation } from "@wend/kernel";
import { isInvalid } from "@wend/kernel/internal";

/** The errors of a Result or a Validation. */
export type IssueErrorOf<R> = R extends Err<infer E> ? E : R extends Invalid<infer E> ? E : never;

/** The types of {@link allErrors}. */
export interface ValidationEffect extends Effect {
  Accepts: Result<this["Item"], unknown> | Validation<this["Item"], unknown>;
  Context: undefined;
  Value: PresentValue<this["Source"]>;
  Wrapped: Validation<this["Item"], IssueErrorOf<this["Source"]>>;
}

const expects: Expectation = {
  name: "a Result or a Validation",
  test: (result) => isResult(result) || isInvalid(result),
  ifAsync: "use layer(concurrently(), allErrors)",
};

function collect(contents: Contents, f: Callback): Validation<unknown, unknown> {
  const { elements, keys, keep } = contents;
  const values: unknown[] = new Array(elements.length);
  const issues: Issue<unknown>[] = [];
  for (let i = 0; i < values.length; i++) {
    const result = f(elements[i], keys ? keys[i] : i);
    if (!isResult(result)) addNested(issues, result, contents, i);
    else if (result.ok) values[i] = keep ? keep(result.value) : result.value;
    else issues.push({ path: pathAt(contents, i), error: result.error });
  }
  return issues.length ? { ok: false, issues: issues as [Issue<unknown>] } : ok(contents.rebuild(values));
}

function addNested(issues: Issue<unknown>[], result: unknown, contents: Contents, position: number): void {
  const outer = pathAt(contents, position);
  if (!isInvalid(result)) throw wrongAnswer(expects, result, outer);
  for (const { path, error } of result.issues) issues.push({ path: [...outer, ...path], error });
}

/**
 * Each callback returns a Result or a Validation, and all of them run. A failure lists every error in the container's
 * order, with its path from the outermost key.
 *
 * @example
 * traverse(nest(records, arrays), allErrors, { admin: [1, 0] }, (n) =>
 *   n > 0 ? ok(n) : err("low"),
 * );
 * // => { ok: false, issues: [{ path: ["admin", 1], error: "low" }] }
 */
export const allErrors: Applicative<ValidationEffect> = /* @__PURE__ */ defineEffect({
  collect: /* @__PURE__ */ rebuildingOnce(collect),
  expects,
});
