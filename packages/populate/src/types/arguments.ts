import type { AsyncOptions, OptionsFor } from "@wend/async";
import type { ElementOf, Fitting, Rebuilt, Shape } from "@wend/core";
import type { Describing } from "./description.js";
import type { LookUp } from "./look-up-type.js";
import type { Populated } from "./populated.js";

type KeyOfAny<D> =
  D extends LookUp<unknown, infer K, unknown, unknown>
    ? K
    : D extends object
      ? { [N in keyof D]: KeyOfAny<D[N]> }[keyof D]
      : never;

/** The options of {@link populate} for description `D`. `concurrency` and `onProgress` count the loaders' calls. */
export type PopulateOptions<D> = OptionsFor<AsyncOptions, KeyOfAny<D>[], number>;

/** Container `S` with the fields that description `D` adds to each of its elements. */
export type PopulatedIn<T extends Shape, S, D> = Rebuilt<T, S, Populated<ElementOf<T, S>, D>>;

/** The second of three arguments of {@link populate}: the source after a shape `T`, or else the description of `S`. */
export type PopulateSecond<T extends Shape, S, B> = [T] extends [never]
  ? Describing<S, B>
  : // Without the last part this branch would be `unknown` while `T` is inferred, and would hide the hints of the first.
    Fitting<T, B> & NoInfer<T["Accepts"]> & (object | null | undefined);

/** The third of three arguments of {@link populate}: the description after a shape `T`, or else the options. */
export type PopulateThird<T extends Shape, B, D> = [T] extends [never]
  ? PopulateOptions<B> | undefined
  : Describing<ElementOf<T, B>, D>;
