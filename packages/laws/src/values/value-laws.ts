import type { Equality, Monoid, Ordering, Semigroup } from "@wend/kernel";
import { combineMany } from "@wend/kernel/internal";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { assertThat, assertUnchanged, show } from "../runner/assertions.js";
import type { Law, LawOptions } from "../runner/law.js";
import { checkArbitrary, suite } from "../runner/suite.js";

/** The options of the suites for plain values. */
export interface ValueLawOptions<A> extends LawOptions<A> {
  readonly value: Arbitrary<A>;
}

/** The laws of a Semigroup. */
export function semigroupLaws<A>(semigroup: Semigroup<A>, options: ValueLawOptions<NoInfer<A>>): Law[] {
  const { law, same } = suite("Semigroup", options);
  const value = checkArbitrary(options.value, "value");
  const combine = (a: A, b: A): A => semigroup.combine(a, b);
  return [
    law(
      "associativity",
      "combine(combine(a, b), c) equals combine(a, combine(b, c)).",
      { a: value, b: value, c: value },
      ({ a, b, c }) => same(combine(combine(a, b), c), combine(a, combine(b, c))),
    ),
    law("arguments untouched", "combine changes neither of its arguments.", { a: value, b: value }, ({ a, b }) =>
      assertUnchanged([a, b], () => combine(a, b)),
    ),
    law(
      "combineMany agrees with combine",
      "combineMany equals combining from the left.",
      { values: fc.array(value, { minLength: 1 }) },
      ({ values }) => same(combineMany(semigroup, values as [A]), values.reduce(combine)),
    ),
  ];
}

/**
 * The laws of a Monoid, with those of a Semigroup.
 *
 * @example
 * import * as fc from "fast-check";
 * const laws = monoidLaws(stringMonoid, { value: fc.string(), seed: 1 });
 * for (const law of laws) await law.check();
 */
export function monoidLaws<A>(monoid: Monoid<A>, options: ValueLawOptions<NoInfer<A>>): Law[] {
  const { law, same } = suite("Monoid", options);
  const a = options.value;
  return [
    ...semigroupLaws(monoid, options),
    law("left identity", "combine(empty, a) equals a.", { a }, ({ a }) => same(monoid.combine(monoid.empty, a), a)),
    law("right identity", "combine(a, empty) equals a.", { a }, ({ a }) => same(monoid.combine(a, monoid.empty), a)),
  ];
}

/** Makes laws that hold for every triple from a handful of values. Three values drawn alone would rarely be related. */
function relationLaws<A>(
  kind: string,
  options: ValueLawOptions<A>,
): (name: string, words: string, holds: (a: A, b: A, c: A) => boolean) => Law {
  const { law } = suite(kind, options);
  const values = fc.array(checkArbitrary(options.value, "value"), { minLength: 1, maxLength: 8 });
  return (name, words, holds) =>
    law(name, words, { values }, ({ values }) => {
      for (const a of values) {
        for (const b of values) {
          for (const c of values)
            if (!holds(a, b, c)) assertThat(false, `It fails for a = ${show(a)}, b = ${show(b)}, c = ${show(c)}`);
        }
      }
    });
}

/** The laws of an equality. They bite hardest when `value` often gives equal values. */
export function equalityLaws<A>(equal: Equality<A>, options: ValueLawOptions<A>): Law[] {
  const law = relationLaws("Equality", options);
  return [
    law("reflexivity", "every a equals itself.", (a) => equal(a, a) === true),
    law("symmetry", "if a equals b, then b equals a.", (a, b) => equal(a, b) === equal(b, a)),
    law(
      "transitivity",
      "if a equals b and b equals c, then a equals c.",
      (a, b, c) => !(equal(a, b) && equal(b, c)) || equal(a, c),
    ),
  ];
}

/** The laws of an ordering. */
export function orderingLaws<A>(compare: Ordering<A>, options: ValueLawOptions<A>): Law[] {
  const law = relationLaws("Ordering", options);
  const isNumber = (order: unknown): boolean => typeof order === "number" && !Number.isNaN(order);
  return [
    law("totality", "compare(a, b) is a number, and not NaN.", (a, b) => isNumber(compare(a, b))),
    law("reflexivity", "compare(a, a) is zero.", (a) => compare(a, a) === 0),
    law(
      "antisymmetry",
      "compare(a, b) and compare(b, a) have opposite signs.",
      (a, b) => Math.sign(compare(a, b)) === -Math.sign(compare(b, a)),
    ),
    law(
      "transitivity",
      "if a <= b and b <= c, then a <= c.",
      (a, b, c) => compare(a, b) > 0 || compare(b, c) > 0 || compare(a, c) <= 0,
    ),
  ];
}
