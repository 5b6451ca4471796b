import { map, traverse } from "@wend/core";
import { records } from "@wend/record";
import { Either, Just, Left, Maybe, Nothing, Right } from "purify-ts";
import { expectTypeOf, test } from "vitest";
import { fromApplicative, fromTraversable } from "./fantasy-land.js";
import type { ForeignType } from "./index.js";

interface MaybeType extends ForeignType {
  Type: Maybe<this["Item"]>;
}

interface EitherType extends ForeignType {
  Type: Either<this["Error"], this["Item"]>;
}

test("one interface gives a foreign type exact results", () => {
  const eithers = fromApplicative<EitherType>(Either, { halts: (either) => either.isLeft() });
  expectTypeOf(traverse(records, eithers, { a: 1 }, (n) => (n ? Right("") : Left(404 as const)))).toEqualTypeOf<
    Either<404, { a: string }>
  >();
  expectTypeOf(
    traverse(records, fromApplicative<MaybeType>(Maybe), { a: 1 }, (n) => (n ? Just("") : Nothing)),
  ).toEqualTypeOf<Maybe<{ a: string }>>();
  expectTypeOf(map(fromTraversable<EitherType>(), Right<number, 404>(1), (n) => n.toFixed())).toEqualTypeOf<
    Either<404, string>
  >();
  // @ts-expect-error A Maybe is not an Either.
  traverse(records, eithers, { a: 1 }, Just);
});
