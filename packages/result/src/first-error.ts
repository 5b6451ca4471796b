import {
  type Callback,
  type Contents,
  defineFailFast,
  type Effect,
  type ErrorOf,
  type Expectation,
  type Monad,
  type PresentValue,
  pathAt,
} from "@wend/core";
import { rebuildingOnce, wrongAnswer } from "@wend/core/internal";
import { isResult, type Ok, ok, type Result } from "@wend/kernel";

/** The types of {@link firstError}. */
export interface ResultEffect extends Effect {
  Accepts: Result<this["Item"], unknown>;
  Context: undefined;
  Value: PresentValue<this["Source"]>;
  Wrapped: Result<this["Item"], ErrorOf<this["Source"]>>;
}

const expects: Expectation = { name: "a Result", test: isResult, ifAsync: "use concurrentlyUntil(firstError)" };

function collect(contents: Contents, f: Callback): Result<unknown, unknown> {
  const { elements, keys, keep } = contents;
  const values: unknown[] = new Array(elements.length);
  for (let i = 0; i < values.length; i++) {
    const result = f(elements[i], keys ? keys[i] : i);
    if (!isResult(result)) throw wrongAnswer(expects, result, pathAt(contents, i));
    if (!result.ok) return result;
    values[i] = keep ? keep(result.value) : result.value;
  }
  return ok(contents.rebuild(values));
}

/**
 * Each callback returns a Result. The first error stops the traversal, and is its result.
 *
 * @example
 * traverse(arrays, firstError, [2, 0, -1], (n) =>
 *   n > 0 ? ok(n) : err(`bad ${n}`),
 * );
 * // => err("bad 0")
 */
export const firstError: Monad<ResultEffect> = /* @__PURE__ */ defineFailFast<ResultEffect>({
  collect: /* @__PURE__ */ rebuildingOnce(collect),
  expects,
  of: ok,
  halts: (result) => !result.ok,
  unwrap: (result) => (result as Ok<unknown>).value,
});
