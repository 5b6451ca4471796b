// Compiles only if each result has exactly the type beside it. Its exports must also be nameable in declarations.
import {
  allErrors,
  arrays,
  bindShape,
  concurrently,
  concurrentlyUntil,
  err,
  firstError,
  mapAsync,
  maps,
  nest,
  ok,
  type Result,
  records,
  type Shape,
  sequence,
  traverse,
  type Validation,
} from "wend";
import { derive, element, fields, jsonLeaves, optional } from "wend/derive";
import { Dictionary, dictionaries } from "wend/dictionary";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): { is<B>(same: Same<A, B>): void };
declare const check: (n: number) => Result<string, "low">;

interface Chain<A> {
  link: A;
  next?: Chain<A>;
}
interface Chains extends Shape {
  Rebuilt: Chain<this["Item"]>;
}

export const groups = nest(maps, arrays);
export const Records = bindShape(records);
export const until = concurrentlyUntil(firstError);
export const chains = derive<Chains>((self) => fields({ link: element, next: optional(self) }));
export const awaitDeep = <S extends object>(source: S) => sequence(jsonLeaves, concurrently(), source);
export const checkAll = <S extends Record<string, number>>(source: S) =>
  traverse(records, allErrors, source, () => check(1));

typeOf(traverse(groups, concurrently(), new Map([["a", [1]]]), async (n) => n > 0)).is<Promise<Map<string, boolean[]>>>(
  true,
);
typeOf(traverse(records, allErrors, { a: 1 }, check)).is<Validation<{ a: string }, "low">>(true);
typeOf(sequence(arrays, firstError, [ok(1), check(1), err(404)])).is<Result<[number, string, never], "low" | number>>(
  true,
);
typeOf(traverse(chains, until, { link: 1 } as Chain<number>, async (n) => check(n))).is<
  Promise<Result<Chain<string>, "low">>
>(true);
typeOf(mapAsync(new Set([1]), async (n) => n.toFixed())).is<Promise<Set<string>>>(true);
typeOf(awaitDeep({ a: [Promise.resolve(1)] })).is<Promise<{ a: number[] }>>(true);
typeOf(
  traverse(
    dictionaries,
    firstError,
    Dictionary.empty<string, number>(() => 0),
    check,
  ),
).is<Result<Dictionary<string, string>, "low">>(true);

// @ts-expect-error A promise is not a Result.
traverse(arrays, firstError, [1], async (n) => ok(n));
