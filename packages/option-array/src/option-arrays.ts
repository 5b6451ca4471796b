import type { Contents, Filterable, PresentValue, Shape, Visit } from "@wend/core";
import type { Option } from "@wend/kernel";
import { checkKind, shapeOfStructure } from "@wend/kernel/internal";
import { OptionArray } from "./option-array.js";

/** The types of {@link optionArrays}. */
export interface OptionArrayShape extends Shape {
  Accepts: Iterable<Option<unknown>> & { readonly [Symbol.toStringTag]: "OptionArray" };
  Element: this["Source"] extends OptionArray<infer A> ? Option<A> : never;
  Key: number;
  Rebuilt: OptionArray<PresentValue<this["Item"]>>;
}

/**
 * Every slot of an OptionArray, as an Option. Callbacks must give Options, and filtering gives fewer slots.
 *
 * @example
 * [...map(optionArrays, new OptionArray<number>(2), (_, index) => some(index))];
 * // => [some(0), some(1)]
 */
export const optionArrays: Filterable<OptionArrayShape, Option<unknown>> = /* @__PURE__ */ shapeOfStructure(
  "OptionArray",
);

/** The types of {@link presentValues}. */
export interface PresentValuesShape extends Shape {
  Accepts: OptionArrayShape["Accepts"];
  Element: this["Source"] extends OptionArray<infer A> ? A : never;
  Key: number;
  Rebuilt: OptionArray<this["Item"]>;
}

function walk(source: unknown, visit: Visit): void {
  const array = checkKind(source as OptionArray<unknown>, "OptionArray");
  for (let index = 0; index < array.size; index++)
    if (array.isSome(index) && visit(array.getOrThrow(index), index)) return;
}

/**
 * Only the present values of an OptionArray, with their indexes as keys. Empty slots stay empty, and filtering empties
 * more of them.
 *
 * @example
 * [...map(presentValues, OptionArray.from([none, some(1)]), (n) => n * 10)];
 * // => [none, some(10)]
 */
export const presentValues: Filterable<PresentValuesShape> = {
  filterable: true,
  walk,
  open(source: unknown): Contents {
    const elements: unknown[] = [];
    const keys: number[] = [];
    walk(source, (value, index) => {
      elements.push(value);
      keys.push(index as number);
    });
    const { size } = source as OptionArray<unknown>;
    return {
      elements,
      keys,
      rebuild(values: unknown[], positions?: readonly number[]): OptionArray<unknown> {
        const array = new OptionArray(size);
        for (let i = 0; i < values.length; i++) array.setSome(keys[positions?.[i] ?? i] as number, values[i]);
        return array;
      },
    };
  },
};
