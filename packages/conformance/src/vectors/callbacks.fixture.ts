// The callbacks that the vectors name, as vectors/README.md defines them, in terms of Wend's data.
import { none, some } from "@wend/option";
import { err, ok } from "@wend/result";

const even = (x) => x % 2 === 0;

/** Looks up a name from a vector. An unknown one is a failure. */
export function named(table, kind, name) {
  if (!Object.hasOwn(table, name)) throw new Error(`Unknown ${kind}: ${name}`);
  return table[name];
}

export const haskell = {
  isEven: even,
  nonNegative: (x) => x >= 0,
  subtract: (a, b) => a - b,
  subtractTwice: (a, b) => a - 2 * b,
  twiceSubtract: (a, b) => 2 * a - b,
  accumStep: (s, x) => [2 * s + x, s - x],
  checkMaybe: (test) => (x) => (test(x) ? some(3 * x) : none),
  checkEither: (test) => (x) => (test(x) ? ok(3 * x) : err(`bad ${x}`)),
  checkValidation: (test) => haskell.checkEither(test),
  checkLogged: (test) => (x) => [[x], haskell.checkMaybe(test)(x)],
  logVisit: (x) => [[x], x + 1],
  stateStep: (x) => (s) => [2 * s - x, s + x],
  addEnv: (x) => (env) => 2 * x + env,
  twoWays: (x) => [x, x + 20],
  upToThreeWays: (x) => (x < -3 ? [] : even(x) ? [x] : [x, x + 20, x + 40]),
};

const tag = (x, i) => 10 * i + x;
const mix = (total, x) => 2 * total + x;
const raising = (test) => (x, i) => {
  if (x < -5) throw new Error("callback");
  return test(x, i);
};

/** Base's callbacks. The index or key comes after the element, and a slot is an Option. */
export const base = {
  is_even: even,
  is_negative: (x) => x < 0,
  above_5: (x) => x > 5,
  at_most_5: (x) => x <= 5,
  index_even: (_, i) => even(i),
  sum_even: (x, i) => even(i + x),
  above_index: (x, i) => x > i,
  even_or_raise: raising(even),
  index_even_or_raise: raising((_, i) => even(i)),
  ascending: (a, b) => a - b,
  descending: (a, b) => b - a,
  by_abs: (a, b) => Math.abs(a) - Math.abs(b),
  by_first: (a, b) => a[0] - b[0],
  by_first_descending: (a, b) => b[0] - a[0],
  double_plus_1: (x) => 2 * x + 1,
  tag,
  triple_if_even: (x) => (even(x) ? some(3 * x) : none),
  tag_if_sum_even: (x, i) => (even(i + x) ? some(tag(x, i)) : none),
  expand: (x) => (x < 0 ? [] : even(x) ? [x, x + 1] : [x]),
  expandi: (x, i) => (even(i + x) ? [i, x] : []),
  split: (x) => (even(x) ? ok(x + 1) : err(3 * x)),
  spliti: (x, i) => (x > i ? ok(x + i) : err(tag(x, i))),
  mix,
  mixi: (total, x, i) => 2 * total + 3 * i + x,
  slot_is_none: (slot) => !slot.some,
  slot_is_even: (slot) => slot.some && even(slot.value),
  slot_flip: (slot) => (!slot.some ? some(0) : slot.value < 0 ? none : some(slot.value + 1)),
  slot_mix: (total, slot) => mix(total, slot.some ? slot.value : 100),
  none_first: (a, b) => (a.some && b.some ? a.value - b.value : Number(a.some) - Number(b.some)),
  toggle: (old) => (!old.some ? some(0) : even(old.value) ? none : some(old.value + 1)),
  keep_positive: (old) => (old.some && old.value > 0 ? some(old.value - 1) : none),
  bump: (old) => (old.some ? 2 * old.value : 1),
  push: (list, data, key) => [...list, [key, data]],
  skew: (a, b, key) => 100 * key + 10 * a - b,
  merge_sides({ side, left, right }, key) {
    if (side === "left") return left < 0 ? none : some(left + key);
    if (side === "right") return even(right) ? some(3 * right) : none;
    return left === right ? none : some(10 * left - right);
  },
};
