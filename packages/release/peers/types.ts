// The adapters' types, against whichever version of each library is installed. The test writes `result.ts`.
import { Effect, Option } from "effect";
import * as E from "fp-ts/lib/Either.js";
import type { Map as HashMap, List, OrderedMap } from "immutable";
import type { Result as Outcome, ResultAsync } from "neverthrow";
import type { RateLimiterMemory } from "rate-limiter-flexible";
import { arrays, type Issues, layer, map, records, type SharedRate, traverse } from "wend";
import { allErrors, allPresent, concurrentEffects, firstError, results } from "wend/interop/effect";
import { fromApplicative } from "wend/interop/fp-ts";
import { immutableLists, immutableMaps, immutableOrderedMaps } from "wend/interop/immutable";
import * as withNeverthrow from "wend/interop/neverthrow";
import { fromRateLimiter } from "wend/interop/rate-limiter-flexible";
import type { Result } from "./result.js";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Expected>(): <A>(actual: A, ...mismatch: Same<A, Expected> extends true ? [] : [never]) => void;
declare function giving<R>(): (n: number) => R;
declare function a<A>(): A;

const parse = giving<Result<string, "bad">>();
is<Result<{ a: string }, "bad">>()(traverse(records, firstError, { a: 1 }, parse));
is<Result<string[], Issues<"bad">>>()(traverse(arrays, allErrors, [1], parse));
is<Result<number, "bad">>()(map(results, parse(1), Number));
is<Option.Option<number[]>>()(traverse(arrays, allPresent, [1], (n) => Option.some(n)));
is<Effect.Effect<Date[], "gone", "Database">>()(
  traverse(arrays, concurrentEffects(), [1], giving<Effect.Effect<Date, "gone", "Database">>()),
);
is<Effect.Effect<Result<string[], Issues<"bad">>>>()(
  traverse(arrays, layer(concurrentEffects(), allErrors), [1], (n) => Effect.succeed(parse(n))),
);
// @ts-expect-error An Option is not a Result.
traverse(arrays, firstError, [1], Option.some);

is<Outcome<string[], "bad">>()(traverse(arrays, withNeverthrow.firstError, [1], giving<Outcome<string, "bad">>()));
is<ResultAsync<string[], "bad">>()(
  traverse(arrays, withNeverthrow.firstErrorAsync(), [1], giving<ResultAsync<string, "bad">>()),
);

is<E.Either<"bad", string[]>>()(
  traverse(arrays, fromApplicative(E.Applicative), [1], giving<E.Either<"bad", string>>()),
);

is<List<string>>()(map(immutableLists, a<List<number>>(), (n) => n.toFixed()));
is<HashMap<"k", string>>()(map(immutableMaps, a<HashMap<"k", number>>(), (n) => n.toFixed()));
is<OrderedMap<"k", string>>()(map(immutableOrderedMaps, a<OrderedMap<"k", number>>(), (n) => n.toFixed()));

is<SharedRate>()(fromRateLimiter(a<RateLimiterMemory>(), { by: "cost" }));
