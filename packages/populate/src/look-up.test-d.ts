import { type AsyncContext, retrying, timeLimited } from "@wend/async";
import { expectTypeOf, test } from "vitest";
import { type LookUp, lookUp } from "./index.js";
import { findUsers, productsBySku, type User, usersById } from "./types/shop.fixture.js";

declare function loader<R, K = number>(): (keys: K[], context: AsyncContext) => R;
type Gives<Value> = LookUp<"id", number, Value>;

test("a Map's values come through as they are", () => {
  expectTypeOf(lookUp("id", usersById)).toEqualTypeOf<Gives<User>>();
  expectTypeOf(lookUp("id", loader<ReadonlyMap<number, User | undefined>>())).toEqualTypeOf<Gives<User | undefined>>();
  expectTypeOf(lookUp("id", loader<Map<number, Promise<User>>>(), { size: 9 })).toEqualTypeOf<Gives<User>>();
});

test("in an array, null is no row, and under inOrder neither is an Error", () => {
  expectTypeOf(lookUp("id", loader<Promise<User | null>[]>(), { by: "id" })).toEqualTypeOf<Gives<User>>();
  const loadMany = (_: ArrayLike<number>): Promise<(User | Error | undefined)[]> => Promise.resolve([]);
  expectTypeOf(lookUp("id", loadMany, { inOrder: true })).toEqualTypeOf<Gives<User>>();
  type Note = { name: string; message: string };
  expectTypeOf(lookUp("id", loader<(Note | Error)[]>(), { inOrder: true })).toEqualTypeOf<Gives<Note>>();
});

test("many gives an array", () => {
  expectTypeOf(lookUp("id", findUsers, { by: "id", many: true })).toEqualTypeOf<Gives<User[]>>();
  expectTypeOf(lookUp("id", loader<User[][]>(), { inOrder: true, many: true })).toEqualTypeOf<Gives<User[]>>();
  expectTypeOf(lookUp("id", loader<Map<number, readonly User[]>>(), { many: true })).toEqualTypeOf<Gives<User[]>>();
});

test("a stand-in is not populated", () => {
  const found = lookUp("id", findUsers, {
    by: (row) => row.id,
    missing: (id) => ({ gone: id }),
    dedupe: (id) => id.toFixed(),
    populate: { self: lookUp("id", usersById) },
  });
  expectTypeOf(found).toEqualTypeOf<Gives<{ id: number; name: string; self: User } | { gone: number }>>();
});

test("a wrapped loader keeps its types", () => {
  expectTypeOf(lookUp("id", retrying(findUsers), { by: "id" })).toEqualTypeOf<Gives<User>>();
  expectTypeOf(lookUp("id", timeLimited(retrying(usersById), 5))).toEqualTypeOf<Gives<User>>();
  const found = lookUp("id", retrying(findUsers), {
    by: (row) => row.id,
    many: true,
    populate: { self: lookUp("id", usersById) },
  });
  expectTypeOf(found).toEqualTypeOf<Gives<{ id: number; name: string; self: User }[]>>();
  expectTypeOf(lookUp(retrying(findUsers), { by: (row) => row.id })).toEqualTypeOf<LookUp<undefined, number, User>>();
});

test("with dedupe a Map may be keyed by the identities", () => {
  const byText = loader<Map<string, User>, Date>();
  expectTypeOf(lookUp("id", byText, { dedupe: String })).toEqualTypeOf<LookUp<"id", Date, User>>();
  // @ts-expect-error: the Map has no Dates
  lookUp("id", byText);
  // @ts-expect-error: the Map has no Dates
  lookUp("id", byText, { size: 9 });
});

test("an array needs either by or inOrder", () => {
  // @ts-expect-error: neither
  lookUp("id", findUsers);
  // @ts-expect-error: neither
  lookUp(findUsers);
  // @ts-expect-error: neither
  lookUp("id", findUsers, { size: 9 });
  // @ts-expect-error: both
  lookUp("id", findUsers, { by: "id", inOrder: true });
  // @ts-expect-error: neither an array nor a Map
  lookUp("id", loader<{ rows: User[] }>(), { by: "id" });
});

test("a bad option is reported at its line", () => {
  lookUp("id", findUsers, {
    // @ts-expect-error: no such property
    by: "idd",
  });
  lookUp("id", findUsers, {
    by: "id",
    // @ts-expect-error: no such option
    batchSize: 9,
  });
  lookUp("id", findUsers, {
    by: "id",
    many: true,
    // @ts-expect-error: many gives an empty array
    missing: () => null,
  });
  lookUp("id", usersById, {
    // @ts-expect-error: the answers are not arrays
    many: true,
  });
  lookUp("sku", productsBySku, {
    populate: {
      // @ts-expect-error: no such property
      vendor: lookUp("vendorID", usersById),
    },
  });
  // @ts-expect-error: no such property
  lookUp(findUsers, { by: "idd" });
});

test("under missing, undefined in a Map is no row", () => {
  const sparse = loader<Map<number, User | undefined>>();
  expectTypeOf(lookUp("id", sparse, { missing: () => null })).toEqualTypeOf<Gives<User | null>>();
  expectTypeOf(lookUp("id", sparse, { missing: "drop" })).toEqualTypeOf<LookUp<"id", number, User, true>>();
});

test("by may be any key of a row whose type is a type parameter", () => {
  const load = <Row extends object>(find: (ids: number[]) => Row[], by: keyof Row) => lookUp("id", find, { by });
  expectTypeOf(load((): User[] => [], "id")).toEqualTypeOf<Gives<User>>();
});
