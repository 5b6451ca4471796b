import type { Alternative, Applicative, Apply, Contents, Effect } from "@wend/core";
import { supplyFrom } from "@wend/core/internal";
import * as fc from "fast-check";
import { assertEqual, assertThat, show } from "../runner/assertions.js";
import type { Law } from "../runner/law.js";
import { LARGE } from "../samples/samples.js";
import { type EffectLawOptions, effectSuite } from "./effect-suite.js";

const pair = (a: unknown, b: unknown): unknown => [a, b];
const itself = (value: unknown): unknown => value;

/** An array's contents. The paths are empty, as those of `map2` are. */
function listOf(elements: readonly unknown[], rebuild: Contents["rebuild"] = itself): Contents {
  return { elements, rebuild, path: () => [] };
}

/** The laws of an effect with no `of`. {@link applicativeLaws} includes them. */
export function applyLaws<F extends Effect>(effect: Apply<F>, options: EffectLawOptions<F>): Law[];
export function applyLaws(effect: Apply, options: EffectLawOptions<Effect>): Law[] {
  const { equation, asyncLaw, outcome, sameOutcome, result, callback } = effectSuite("Apply", options);
  // Few, because a branching effect multiplies them.
  const results = fc.array(result, { minLength: 1, maxLength: 4 });
  const laws = [
    equation("identity", "map with no change gives an equal result.", { a: result }, ({ a }) => [
      effect.map(a, itself),
      a,
    ]),
    equation(
      "composition",
      "two maps equal one with the composed functions.",
      { a: result, f: callback, g: callback },
      ({ a, f, g }) => [effect.map(effect.map(a, f), g), effect.map(a, (value) => g(f(value)))],
    ),
    equation(
      "associativity",
      "the grouping of three results under map2 does not matter.",
      { a: result, b: result, c: result },
      ({ a, b, c }) => [
        effect.map2(effect.map2(a, b, pair), c, (ab, z) => [...(ab as unknown[]), z]),
        effect.map2(a, effect.map2(b, c, pair), (x, bc) => [x, ...(bc as unknown[])]),
      ],
    ),
    equation(
      "naturality",
      "mapping before map2 equals mapping inside it.",
      { a: result, b: result, f: callback, g: callback },
      ({ a, b, f, g }) => [
        effect.map2(effect.map(a, f), effect.map(b, g), pair),
        effect.map2(a, b, (x, y) => [f(x), g(y)]),
      ],
    ),
    equation(
      "collect agrees with map2",
      "collect equals combining the results from the left.",
      { results },
      ({ results }) => [
        effect.collect(listOf(results), itself),
        results.slice(1).reduce(
          (list, next) => effect.map2(list, next, (xs, x) => [...(xs as unknown[]), x]),
          effect.map(results[0], (x) => [x]),
        ),
      ],
    ),
    asyncLaw(
      "each callback runs at most once",
      "one run of collect calls back no more than once for an element.",
      { results },
      async ({ results }) => {
        const calls: unknown[] = [];
        await outcome(effect.collect(listOf(results), (element, position) => calls.push(position) && element));
        assertEqual(calls, [...new Set(calls)]);
      },
    ),
    asyncLaw(
      "runs are independent",
      "a result can be run twice, also after its source has changed.",
      { results },
      async ({ results }) => {
        const source = [...results];
        const pending = effect.collect(listOf(source), itself);
        source.length = 0;
        for (let run = 0; run < 2; run++) await sameOutcome(pending, effect.collect(listOf(results), itself));
      },
    ),
  ];
  if (effect.halts) {
    laws.push(
      asyncLaw(
        "halts agrees with map2",
        "nothing after a result that halts changes the outcome.",
        { a: result, b: result },
        async ({ a, b }) => {
          if (effect.halts?.(a))
            await sameOutcome(
              effect.map2(a, b, pair),
              effect.map(a, () => "a value, which a result that halts must not have"),
            );
        },
      ),
    );
  }
  if (effect.expects) {
    laws.push(
      asyncLaw(
        "expects accepts its own results",
        "every result, and every combination of them, passes the test.",
        { a: result, b: result },
        async ({ a, b }) => {
          const combined = effect.map2(a, b, pair);
          await outcome(combined);
          for (const own of [a, combined]) assertThat(effect.expects?.test(own) === true, `It refuses ${show(own)}`);
        },
      ),
    );
  }
  if (effect.consume) {
    laws.push(
      equation(
        "consume agrees with collect",
        "consume equals a collect that keeps no values.",
        { results },
        ({ results }) => [
          effect.consume?.({ ...supplyFrom(results.values(), itself), locate: () => () => [] }),
          effect.collect(
            listOf(results, () => undefined),
            itself,
          ),
        ],
      ),
    );
  }
  if (effect.guard) {
    laws.push(
      asyncLaw(
        "guard changes nothing",
        "guard gives the result that it runs, and cleans up once.",
        { a: result },
        async ({ a }) => {
          let cleanUps = 0;
          await sameOutcome(
            effect.guard?.(
              () => a,
              () => cleanUps++,
            ),
            a,
          );
          assertEqual({ cleanUps }, { cleanUps: 1 });
        },
      ),
    );
  }
  return laws;
}

/**
 * The laws of an Applicative. Every `check` is async.
 *
 * @example
 * import * as fc from "fast-check";
 * const laws = applicativeLaws(allErrors, {
 *   result: (value) => arbitraryValidation(value, fc.string()),
 *   seed: 1,
 * });
 * for (const law of laws) await law.check();
 */
export function applicativeLaws<F extends Effect>(effect: Applicative<F>, options: EffectLawOptions<F>): Law[];
export function applicativeLaws(effect: Applicative, options: EffectLawOptions<Effect>): Law[] {
  const { equation, result, value, callback } = effectSuite("Applicative", options);
  return [
    ...applyLaws(effect, options),
    equation(
      "left identity",
      "combining `of` with a result only maps that result.",
      { x: value, a: result },
      ({ x, a }) => [effect.map2(effect.of(x), a, pair), effect.map(a, (y) => [x, y])],
    ),
    equation(
      "right identity",
      "combining a result with `of` only maps that result.",
      { a: result, y: value },
      ({ a, y }) => [effect.map2(a, effect.of(y), pair), effect.map(a, (x) => [x, y])],
    ),
    equation(
      "homomorphism",
      "mapping over `of` equals `of` of the mapped value.",
      { x: value, f: callback },
      ({ x, f }) => [effect.map(effect.of(x), f), effect.of(f(x))],
    ),
    equation("collecting nothing", "collect over no elements equals `of` of the empty container.", {}, () => [
      effect.collect(listOf([]), itself),
      effect.of([]),
    ]),
    equation("stack safety", `${LARGE} results can be collected and run.`, {}, () => [
      effect.collect(
        listOf(new Array(LARGE).fill(0), (values) => values.length),
        (element) => effect.of(element),
      ),
      effect.of(LARGE),
    ]),
  ];
}

/** The laws of an effect's choice. Run {@link applicativeLaws} as well. */
export function alternativeLaws<F extends Effect>(effect: Alternative<F>, options: EffectLawOptions<F>): Law[];
export function alternativeLaws(effect: Alternative, options: EffectLawOptions<Effect>): Law[] {
  const { equation, result, callback } = effectSuite("Alternative", options);
  const or = (a: unknown, b: unknown): unknown => effect.choice.combine(a, b);
  return [
    equation(
      "associativity",
      "the grouping of three choices does not matter.",
      { a: result, b: result, c: result },
      ({ a, b, c }) => [or(or(a, b), c), or(a, or(b, c))],
    ),
    equation("identity", "the empty choice changes nothing, on either side.", { a: result }, ({ a }) => [
      or(effect.choice.empty, or(a, effect.choice.empty)),
      a,
    ]),
    equation(
      "distributivity",
      "mapping a choice equals choosing between the mapped results.",
      { a: result, b: result, f: callback },
      ({ a, b, f }) => [effect.map(or(a, b), f), or(effect.map(a, f), effect.map(b, f))],
    ),
    equation(
      "wins agrees with choice",
      "a result that wins is chosen over any later one.",
      { a: result, b: result },
      ({ a, b }) => [effect.wins?.(a) ? a : or(a, b), or(a, b)],
    ),
  ];
}
