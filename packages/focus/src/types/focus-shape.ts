import type { Filterable, KeyOf, Shape, Traversable } from "@wend/core";
import type { Place } from "../place.js";
import type { Literal } from "./patterns.js";
import type { Requirement } from "./problems.js";
import type { Replaced } from "./replaced.js";
import type {
  AnywhereStep,
  Exhaustive,
  FoundStep,
  IfPresentStep,
  Inside,
  NodesStep,
  Selected,
  ShapeStep,
  SoughtStep,
  TestStep,
} from "./steps.js";

/** What {@link focus} takes as a step, besides an array of keys. */
export type FocusStep = PropertyKey | Pick<Traversable, "open">;

type StepsIn<Given> = Given extends PropertyKey | readonly PropertyKey[]
  ? [Given]
  : Given extends { readonly "~types"?: { readonly shape: infer T extends Shape; readonly holds: infer H } }
    ? T extends { Steps: infer Steps extends readonly unknown[] }
      ? Steps
      : [ShapeStep<T, H, Given extends { readonly filterable: true } ? true : false>]
    : never;

/** Two lists of steps as one. A search looks to the source's type if the next step is a property that its pattern lacks. */
type Joined<Before extends readonly unknown[], After extends readonly unknown[]> = Before extends readonly [
  ...infer Earlier,
  infer Last,
]
  ? Last extends SoughtStep<infer A, infer P extends Literal>
    ? "names" extends keyof Last
      ? [...Before, ...After]
      : After[0] extends keyof A | readonly (keyof A)[] | IfPresentStep<keyof A> | undefined
        ? [...Before, ...After]
        : After[0] extends PropertyKey | readonly PropertyKey[] | IfPresentStep<unknown>
          ? [...Earlier, FoundStep<P> & Pick<Last, keyof Exhaustive & keyof Last>, ...After]
          : [...Before, ...After]
    : [...Before, ...After]
  : [...Before, ...After];

/** The arguments of {@link focus} as a flat list of steps. */
export type StepsOf<Given> = Given extends readonly [infer First, ...infer Rest]
  ? [First] extends [PropertyKey]
    ? [First, ...StepsOf<Rest>]
    : Joined<StepsIn<First>, StepsOf<Rest>>
  : [];

/** The place of what the steps select in an `S`, which itself is at `Here`. */
type PlaceOf<Steps, S, Here> = Steps extends readonly [infer Step, ...infer Later]
  ? PlaceOf<Later, Inside<Step, S>, PlaceAfter<Step, S, Here>>
  : Here;

type PlaceAfter<Step, S, Here> = Step extends PropertyKey
  ? Place<Step, S>
  : Step extends ShapeStep<infer T, unknown, unknown>
    ? Place<KeyOf<T, S>, S>
    : Step extends IfPresentStep<infer K> | readonly (infer K)[]
      ? Place<K, S>
      : Step extends TestStep
        ? Here
        : Place;

/** `H`, with `unknown` spelt as a union, which does not swallow the other members of one. */
type Spelt<H> = unknown extends H ? NonNullable<unknown> | null | undefined : H;

/** What a callback must return. Under `anywhere` that mentions the element's type, so a literal of it stays one. */
type Holds<Steps> = Steps extends readonly [infer Step, ...infer Later]
  ? Step extends AnywhereStep<infer A>
    ? ["declared", Later] extends [keyof Step, readonly [unknown, ...unknown[]]]
      ? Selected<Later, A>
      : Selected<Later, A> | Spelt<Holds<Later>>
    : Later extends readonly []
      ? Step extends ShapeStep<Shape, infer H, unknown>
        ? H
        : Step extends NodesStep<unknown>
          ? object
          : unknown
      : Holds<Later>
  : unknown;

/** The types of a focus with the given steps. */
export interface FocusShape<Taken> extends Shape {
  Steps: Taken;
  Requires: Requirement<Taken, this["Source"]>;
  Element: Selected<Taken, this["Source"]>;
  Key: PlaceOf<Taken, this["Source"], Place<undefined, undefined>>;
  Rebuilt: Replaced<Taken, this["Source"], this["Item"]>;
  Filtered: Replaced<Taken, this["Source"], this["Item"], true>;
}

/** The shape of some steps. It is a Filterable if the last step is one. */
export type Focus<Steps> = Steps extends readonly [...unknown[], ShapeStep<Shape, unknown, true>]
  ? Filterable<FocusShape<Steps>, Holds<Steps>>
  : Traversable<FocusShape<Steps>, Holds<Steps>>;
