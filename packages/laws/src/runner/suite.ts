import { MismatchError } from "@wend/kernel";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { assertEqual, show } from "./assertions.js";
import { type Law, LawError, type LawOptions } from "./law.js";
import { replaying } from "./replaying.js";
import { type Outcome, runProperty, type Settings } from "./run-property.js";

/** @internal */
export type Inputs<I> = { readonly [K in keyof I]: Arbitrary<I[K]> };

/** @internal Makes the laws of one suite. */
export interface Suite {
  law<I extends object>(name: string, words: string, inputs: Inputs<I>, test: (inputs: I) => void): Law;
  asyncLaw<I extends object>(name: string, words: string, inputs: Inputs<I>, test: (inputs: I) => Promise<void>): Law;
  /** Throws unless two values of the type under test are equal. */
  same(actual: unknown, expected: unknown): void;
}

interface Attempt<I> {
  readonly arbitrary: Arbitrary<readonly unknown[]>;
  readonly settings: Settings;
  begin(values: readonly unknown[]): [inputs: I, fail: (error: unknown) => never];
  report(details: Outcome): void;
}

/** Runs one law, and keeps what its last failing inputs looked like before the instance could change them. */
function attempt<I extends object>(title: string, words: string, inputs: Inputs<I>, options: LawOptions): Attempt<I> {
  const names = Object.keys(inputs) as (keyof I & string)[];
  let counterexample: string[] = [];
  let cause: unknown;
  return {
    arbitrary: replaying(fc.tuple(...names.map((name) => inputs[name]))),
    // A law with no random input needs one run. fast-check counts an `undefined` setting as given.
    settings: Object.fromEntries(
      Object.entries({ seed: options.seed, numRuns: names.length ? options.numRuns : 1 }).filter(
        ([, n]) => n !== undefined,
      ),
    ),
    begin(values: readonly unknown[]): [inputs: I, fail: (error: unknown) => never] {
      const before = values.map(show);
      const fail = (error: unknown): never => {
        if (!fc.PreconditionFailure.isFailure(error)) {
          // A generated function prints the calls that it has had, so it is shown afterwards.
          counterexample = names.map(
            (name, i) => `  ${name} = ${typeof values[i] === "function" ? show(values[i]) : before[i]}`,
          );
          cause = error;
        }
        throw error;
      };
      return [Object.fromEntries(names.map((name, i) => [name, values[i]])) as I, fail];
    },
    report({ failed, seed, counterexample: found }: Outcome): void {
      if (!failed) return;
      const problem = found
        ? String((cause as Error | undefined)?.message ?? cause)
        : "Too few inputs met the law's conditions.";
      const lines = [
        `${title} does not hold: ${words}`,
        ...(counterexample.length ? ["Counterexample:", ...counterexample] : []),
      ];
      throw new LawError([...lines, problem, `Replay with { seed: ${seed} }`].join("\n"), seed, cause);
    },
  };
}

/** @internal */
export function suite(kind: string, options: LawOptions): Suite {
  const { seed, numRuns } = options;
  if (seed !== undefined && !Number.isFinite(seed)) throw new MismatchError("a number", seed, ["seed"]);
  // No runs would pass every law.
  if (numRuns !== undefined && !(Number.isInteger(numRuns) && numRuns > 0))
    throw new MismatchError("a positive integer", numRuns, ["numRuns"]);
  return {
    same: (actual, expected) => assertEqual(actual, expected, options.equals),
    law: (name, words, inputs, test) => ({
      name: `${kind}: ${name}`,
      check(): void {
        const { arbitrary, settings, begin, report } = attempt(`${kind}: ${name}`, words, inputs, options);
        const property = fc.property(arbitrary, (values) => {
          const [named, fail] = begin(values);
          try {
            test(named);
          } catch (error) {
            fail(error);
          }
        });
        report(runProperty(property, settings) as Outcome);
      },
    }),
    asyncLaw: (name, words, inputs, test) => ({
      name: `${kind}: ${name}`,
      async check(): Promise<void> {
        const { arbitrary, settings, begin, report } = attempt(`${kind}: ${name}`, words, inputs, options);
        const property = fc.asyncProperty(arbitrary, async (values) => {
          const [named, fail] = begin(values);
          await test(named).catch(fail);
        });
        report(await runProperty(property, settings));
      },
    }),
  };
}

/** @internal Gives `arbitrary` back, or throws if the option that should have made it did not. */
export function checkArbitrary<A>(arbitrary: Arbitrary<A>, option: string): Arbitrary<A> {
  if (typeof arbitrary?.generate === "function") return arbitrary;
  throw new MismatchError("a fast-check arbitrary", arbitrary, [option]);
}

/** @internal Calls an option that makes an arbitrary from other arbitraries. */
export function arbitraryFrom<P extends unknown[], A>(
  option: string,
  make: (...parts: P) => Arbitrary<A>,
  ...parts: P
): Arbitrary<A> {
  if (typeof make !== "function") throw new MismatchError("a function that gives an arbitrary", make, [option]);
  return checkArbitrary(make(...parts), option);
}
