import { limiter, mapAsync, retrying } from "@wend/async";
import { expectTypeOf, test } from "vitest";
import { type Batched, batched, lookUp } from "./index.js";
import { findRefunds, findUsers, type Refund, type User, usersById } from "./types/shop.fixture.js";

declare function some<A>(): A;

test("it gives what a lookUp with the same options gives", () => {
  expectTypeOf(batched(findUsers, { by: "id" })).toEqualTypeOf<Batched<number, User>>();
  expectTypeOf(batched(usersById)).toEqualTypeOf<Batched<number, User>>();
  expectTypeOf(batched(retrying(findUsers), { by: (row) => row.id })).toEqualTypeOf<Batched<number, User>>();
  expectTypeOf(batched(findUsers, { by: "id", missing: () => null })).toEqualTypeOf<Batched<number, User | null>>();
  expectTypeOf(batched(findRefunds, { by: "orderId", many: true })).toEqualTypeOf<Batched<string, Refund[]>>();
  const loadMany = some<(ids: readonly number[]) => Promise<(User | Error)[]>>();
  const all = { inOrder: true, size: 9, maxWait: 5, cache: true, limiter: limiter(1) } as const;
  expectTypeOf(batched(loadMany, { ...all, costOf: (ids) => ids.length })).toEqualTypeOf<Batched<number, User>>();
});

test("a key that may be null may give null", async () => {
  const user = batched(findUsers, { by: "id" });
  expectTypeOf(await user(1)).toEqualTypeOf<User>();
  expectTypeOf(await user(some<number | null>())).toEqualTypeOf<User | null>();
  expectTypeOf(await mapAsync([1, 2] as number[], user)).toEqualTypeOf<User[]>();
  expectTypeOf(await mapAsync(some<(number | undefined)[]>(), user)).toEqualTypeOf<(User | null)[]>();
  expectTypeOf(await Promise.all([1, 2].map(user))).toEqualTypeOf<User[]>();
  expectTypeOf(await retrying(user)(1)).toEqualTypeOf<User>();
  const member = batched(some<(keys: [string, number][]) => User[]>(), { by: ["name", "id"] });
  expectTypeOf(await member(["a", 1])).toEqualTypeOf<User>();
  expectTypeOf(await member(["a", some<number | null>()])).toEqualTypeOf<User | null>();
  const dated = batched(some<(keys: { day: Date }[]) => User[]>(), { inOrder: true });
  expectTypeOf(await dated({ day: new Date() })).toEqualTypeOf<User>();
});

test("mistakes do not compile", () => {
  const user = batched(findUsers, { by: "id" });
  // @ts-expect-error: the loader takes numbers
  user("1");
  // @ts-expect-error: it takes one key
  user([1]);
  // @ts-expect-error: the loader takes numbers
  user.forget("1");
  // @ts-expect-error: an array needs by or inOrder
  batched(findUsers);
  // @ts-expect-error: no such property
  batched(findUsers, { by: "ID" });
  // @ts-expect-error: there is no array to drop from
  batched(findUsers, { by: "id", missing: "drop" });
  // @ts-expect-error: it is no loader
  lookUp("userId", user, { by: "id" });
});
