import { type Level, pathTo, type Search, type Slot } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import { describeValue, ownKeys } from "@wend/kernel/internal";
import { type Description, described } from "./description.js";
import { type At, checkObject, type FieldDescriptions, fieldsPart } from "./fields.js";

/** A tag as a property name. A boolean is written `true` or `false`. */
type TagName<Tag> = Tag extends boolean ? `${Tag}` : Extract<Tag, PropertyKey>;

/** The members of union `X` whose tag `K` can have the name `V`. */
type Tagged<X, K, V> = X extends unknown ? (V extends TagName<At<X, K>> ? X : never) : never;

/** The fields of each variant, by its tag. */
export type VariantDescriptions<X, Y, K extends keyof X> = {
  readonly [V in TagName<X[K]>]: FieldDescriptions<Tagged<X, K, V>, Tagged<Y, K, V>>;
};

/**
 * Describes a tagged union, by the fields of each variant. A variant with no elements is `{}`, and a tag that is not
 * listed is an error.
 */
export function variants<X, Y, K extends keyof X>(
  tag: K,
  cases: NoInfer<VariantDescriptions<X, Y, K>>,
): Description<X, Y> {
  const parts = new Map(
    (ownKeys(checkObject(cases)) as PropertyKey[]).map((name) => [name, fieldsPart(Reflect.get(cases, name), name)]),
  );
  return described({
    visit(value: unknown, level: Level, slot: Slot, search: Search): boolean | void {
      const found: unknown = (checkObject(value, level, slot) as X)[tag];
      const part = parts.get(
        typeof found === "number" || typeof found === "boolean" ? String(found) : (found as PropertyKey),
      );
      if (part) return part.visit(value, level, slot, search);
      throw new MismatchError(`one of ${[...parts.keys()].map(describeValue).join(", ")}`, found, [
        ...pathTo(level, slot),
        tag,
      ]);
    },
  });
}
