import {
  type BiContents,
  type BiShape,
  type Bitraversable,
  defineAtMostOne,
  type ErrorOf,
  type Joinable,
  type PresentValue,
} from "@wend/core";
import { type Err, err, isResult, MismatchError, none, type Option, ok, type Result, some } from "@wend/kernel";

/** The types of {@link results}. */
export interface ResultShape extends BiShape {
  Accepts: Result<unknown, unknown>;
  Element: PresentValue<this["Source"]>;
  Left: ErrorOf<this["Source"]>;
  Key: 0;
  Rebuilt: Result<this["Item"], ErrorOf<this["Source"]>>;
  RebuiltBoth: Result<this["Item"], this["LeftItem"]>;
}

/** @internal */
export function checkIsResult<R extends Result<unknown, unknown>>(result: R): R {
  if (isResult(result)) return result;
  throw new MismatchError("a Result", result);
}

/** A Result's value as an Option. The error is dropped. */
export function resultToOption<A>(result: Result<A, unknown>): Option<A> {
  checkIsResult(result);
  return result.ok ? some(result.value) : none;
}

function openBoth(source: Result<unknown, unknown>): BiContents {
  const failed = !checkIsResult(source).ok;
  return {
    elements: [source.ok ? source.value : source.error],
    isLeft: () => failed,
    path: () => [],
    rebuild: (values) => (failed ? err(values[0]) : ok(values[0])),
  };
}

/**
 * The value of a Result that succeeded; an error is kept as it is. `bimap`, `bitraverse` and `leftSide` reach the error.
 *
 * @example
 * await traverse(results, concurrently(), ok(1), async (n) => n + 1); // => ok(2)
 */
export const results: Bitraversable<ResultShape> & Joinable = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ defineAtMostOne<ResultShape>({
    element: resultToOption,
    full: ok,
    empty(source: Result<unknown, unknown>): () => Err<unknown> {
      const { error } = source as Err<unknown>;
      return () => err(error);
    },
  }),
  { openBoth },
);
