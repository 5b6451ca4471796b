import type { Literal, MatchedBy, Unmatched } from "./patterns.js";
import type { At } from "./properties.js";
import type { Candidates } from "./reachable.js";
import type { GuardStep, IfPresentStep, Inside, NodesStep, PatternStep, RootsOf, ShapeStep } from "./steps.js";

type Printed<K> = K extends string | number ? K : "with a symbol as its key";

type KeyProblem<S, K> = S extends readonly unknown[]
  ? K extends number
    ? number extends S["length"]
      ? never
      : `${K}` extends keyof S
        ? never
        : `the tuple has no position ${K}`
    : ObjectProblem<S, K>
  : ObjectProblem<S, K>;

type ObjectProblem<S, K> = S extends object
  ? S extends Record<K & PropertyKey, unknown>
    ? never
    : K extends keyof S
      ? `the property ${Printed<K>} may be missing: use ifPresent`
      : `there is no property ${Printed<K>}`
  : `a value that is no object has no property ${Printed<K>}`;

type OptionalKeyProblem<S, K> = [S] extends [object]
  ? [At<S, K>] extends [never]
    ? [S] extends [never]
      ? never
      : `there is no property ${Printed<K>}`
    : never
  : `a value that is no object has no property ${Printed<K>}`;

type PrintedValue<V> = V extends string
  ? `"${V}"`
  : V extends number | bigint | boolean | null | undefined
    ? `${V}`
    : V extends RegExp
      ? "a string, which a RegExp tests"
      : V extends readonly unknown[]
        ? "that very array: arrays are compared by identity"
        : "what the pattern asks for";

/** Why no `S` matches pattern `P`, by the keys `K` whose values none has. */
type Mismatch<S, P, K = Unmatched<S, P>> = [K] extends [never]
  ? "no one type has all of its values"
  : K extends keyof P
    ? [At<S, K>] extends [never]
      ? `there is no property ${Printed<K>}`
      : P[K] extends Literal
        ? `in ${Printed<K>}, ${Mismatch<Extract<At<S, K>, object>, P[K]>}`
        : `${Printed<K>} is never ${PrintedValue<P[K]>}`
    : never;

type PatternProblem<S, P> = [S] extends [never]
  ? never
  : [MatchedBy<P, S>] extends [never]
    ? `no value can match the pattern: ${Mismatch<Extract<S, object>, P>}`
    : never;

type StepProblem<Step, S> = Step extends PropertyKey
  ? KeyProblem<S, Step>
  : Step extends readonly (infer K)[]
    ? StepProblem<K, S>
    : Step extends ShapeStep<infer T, unknown, unknown>
      ? S extends T["Accepts"]
        ? never
        : "a shape among the steps does not take what it is applied to"
      : Step extends IfPresentStep<infer K> | NodesStep<infer K>
        ? OptionalKeyProblem<Step extends NodesStep<unknown> ? RootsOf<S, K> : S, K>
        : Step extends GuardStep<infer A, unknown, unknown>
          ? S extends A
            ? never
            : "the guard of where does not take what it is applied to"
          : Step extends PatternStep<infer P>
            ? PatternProblem<S, P>
            : "sought" extends keyof Step
              ? Step extends { readonly sought?: infer P }
                ? PatternProblem<Candidates<S, P>, P>
                : never
              : never;

/** Says why the steps cannot be followed in an `S`, for the first step that cannot, or is `never`. */
type Problem<Steps, S> = Steps extends readonly [infer Step, ...infer Later]
  ? 0 extends 1 & S
    ? never
    : [StepProblem<Step, S>] extends [never]
      ? Problem<Later, Inside<Step, S>>
      : StepProblem<Step, S>
  : never;

/**
 * `unknown` if the steps can be followed in an `S`, and else a type that no source has, which shows the problem. It is
 * read from an object so that a generic source, for which the test stays unresolved, is let through.
 */
export type Requirement<Steps, S> = ([Problem<Steps, S>] extends [never]
  ? { source: unknown }
  : { source: { "~cannot focus": Problem<Steps, S> } })["source"];
