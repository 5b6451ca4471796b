import {
  type Alternative,
  type Callback,
  type Contents,
  defineFailFast,
  type Effect,
  type Expectation,
  type Monad,
  type PresentValue,
  pathAt,
} from "@wend/core";
import { rebuildingOnce, wrongAnswer } from "@wend/core/internal";
import { firstMonoid, isOption, none, type Option, type Some, some } from "@wend/kernel";

/** The types of {@link allPresent}. */
export interface OptionEffect extends Effect {
  Accepts: Option<this["Item"]>;
  Context: undefined;
  Value: PresentValue<this["Source"]>;
  Wrapped: Option<this["Item"]>;
}

const expects: Expectation = { name: "an Option", test: isOption, ifAsync: "use concurrentlyUntil(allPresent)" };

// A loop of its own, because one shared with `firstError` would make an indirect call for each test.
function collect(contents: Contents, f: Callback): Option<unknown> {
  const { elements, keys, keep } = contents;
  const values: unknown[] = new Array(elements.length);
  for (let i = 0; i < values.length; i++) {
    const option = f(elements[i], keys ? keys[i] : i);
    if (!isOption(option)) throw wrongAnswer(expects, option, pathAt(contents, i));
    if (!option.some) return none;
    values[i] = keep ? keep(option.value) : option.value;
  }
  return some(contents.rebuild(values));
}

function define(): Monad<OptionEffect> & Alternative<OptionEffect> {
  const monad = defineFailFast<OptionEffect>({
    collect: rebuildingOnce(collect),
    expects,
    of: some,
    halts: (option) => !option.some,
    unwrap: (option) => (option as Some<unknown>).value,
  });
  return { ...monad, choice: firstMonoid(), wins: (option) => option.some };
}

/**
 * Each callback returns an Option. The result is present only if all of them are, and the first absent one stops the
 * traversal.
 *
 * @example
 * const ages = new Map([["Ada", 36]]);
 * traverse(arrays, allPresent, ["Ada"], (name) => fromNullable(ages.get(name)));
 * // => some([36])
 * traverse(arrays, allPresent, ["Ada", "Bo"], (name) =>
 *   fromNullable(ages.get(name)),
 * );
 * // => none
 */
export const allPresent: Monad<OptionEffect> & Alternative<OptionEffect> = /* @__PURE__ */ define();
