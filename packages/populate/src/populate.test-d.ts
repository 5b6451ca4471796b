import { arrays } from "@wend/array";
import type { Limiter } from "@wend/async";
import { focus, nodes } from "@wend/focus";
import { maps } from "@wend/map";
import { expectTypeOf, test } from "vitest";
import { lookUp, type Populated, populate } from "./index.js";
import {
  findRefunds,
  findUsers,
  type Order,
  orders,
  productsBySku,
  type Refund,
  type User,
  usersById,
} from "./types/shop.fixture.js";

declare function some<A>(): A;
declare const db: Limiter;
declare const signal: AbortSignal;
const user = lookUp("userId", usersById);
type Has = { userId: number };
type Filled = { userId: number; user: User };

test("fields are added at every level, and the keys stay", async () => {
  const filled = await populate(
    orders,
    {
      customer: lookUp("customerId", findUsers, { by: "id" }),
      refunds: lookUp("id", findRefunds, { by: "orderId", many: true }),
      lines: {
        product: lookUp("sku", productsBySku, {
          missing: () => null,
          populate: { vendor: lookUp("vendorId", findUsers, { by: "id" }) },
        }),
      },
    },
    { limiter: db, signal },
  );
  type Product = { sku: string; vendorId: number; vendor: User };
  expectTypeOf(filled).toEqualTypeOf<
    {
      id: string;
      customerId: number;
      customer: User;
      refunds: Refund[];
      lines: { sku: string; quantity: number; product: Product | null }[];
    }[]
  >();
});

test("a field is null only where its key can be absent", async () => {
  expectTypeOf(await populate(some<Has>(), { user })).toEqualTypeOf<Filled>();
  expectTypeOf(await populate(some<{ userId?: number }>(), { user })).toEqualTypeOf<{
    userId?: number;
    user: User | null;
  }>();
  expectTypeOf((await populate(some<{ userId: number | null }>(), { user })).user).toEqualTypeOf<User | null>();
  expectTypeOf(await populate(some<Has | { guest: true }>(), { user })).toEqualTypeOf<
    Filled | { guest: true; user: null }
  >();
});

test("an array of keys gives an array of rows", async () => {
  expectTypeOf((await populate(some<{ userId: readonly number[] }>(), { user })).user).toEqualTypeOf<User[]>();
  expectTypeOf((await populate(some<{ userId?: (number | null)[] }>(), { user })).user).toEqualTypeOf<
    (User | null)[] | null
  >();
  const pair = some<{ userId: [number, number] }>();
  expectTypeOf((await populate(pair, { user })).user).toEqualTypeOf<[User, User]>();
  const dropped = await populate(pair, { user: lookUp("userId", usersById, { missing: "drop" }) });
  expectTypeOf(dropped.user).toEqualTypeOf<User[]>();
});

test("arrays are passed through, and parts stay optional, nullable and readonly", async () => {
  type Data<A> = { a?: A; b: A | null; readonly c: readonly A[][]; d: [A, A?]; e: A | A[] };
  const part = { user };
  expectTypeOf(await populate(some<Data<Has>>(), { a: part, b: part, c: part, d: part, e: part })).toEqualTypeOf<
    Data<Filled>
  >();
  expectTypeOf(await populate(some<Has[] | undefined>(), part)).toEqualTypeOf<Filled[] | undefined>();
  expectTypeOf(await populate(some<{ a: Has } | { b: 1 }>(), { a: part })).toEqualTypeOf<{ a: Filled } | { b: 1 }>();
  expectTypeOf<Populated<Has, typeof part>>().toEqualTypeOf<Filled>();
});

test("arrays may be nested to any depth", async () => {
  type Nested = Has | Nested[];
  const filled = await populate(some<Nested[]>(), { user });
  expectTypeOf<Exclude<(typeof filled)[number], unknown[]>>().toEqualTypeOf<Filled>();
});

test("data of an unknown type is not checked", async () => {
  expectTypeOf(await populate(JSON.parse("[]"), { a: { user } })).toBeAny();
  expectTypeOf(await populate(some<{ a: unknown }>(), { a: { user } })).toEqualTypeOf<{ a: unknown }>();
});

test("a lookUp replaces a field that is there", async () => {
  expectTypeOf(await populate(some<{ user: number }>(), { user: lookUp(usersById) })).toEqualTypeOf<{ user: User }>();
  expectTypeOf(await populate(some<{ user?: number }>(), { user: lookUp(findUsers, { by: "id" }) })).toEqualTypeOf<{
    user: User | null;
  }>();
  expectTypeOf(await populate(some<Has & { user?: string }>(), { user })).toEqualTypeOf<Filled>();
});

test("a function as from gets its object, at any depth and in every form", async () => {
  const filled = await populate(orders, {
    customer: lookUp((order) => order.customerId, usersById),
    lines: {
      product: lookUp((line) => line.sku, productsBySku, {
        populate: { vendors: lookUp((product) => [product.vendorId], findUsers, { by: (row) => row.id }) },
      }),
    },
  });
  expectTypeOf(filled[0]?.customer).toEqualTypeOf<User | undefined>();
  expectTypeOf(filled[0]?.lines[0]?.product.vendors).toEqualTypeOf<User[] | undefined>();
  const all = some<Has[]>();
  expectTypeOf(await populate(all, { user: lookUp((a) => a.userId, usersById) }, { signal })).toEqualTypeOf<Filled[]>();
  expectTypeOf(await populate(arrays, all, { user: lookUp((a) => a.userId, usersById) })).toEqualTypeOf<Filled[]>();
  expectTypeOf(await populate(arrays, all, { user: lookUp((a) => a.userId, usersById) }, {})).toEqualTypeOf<Filled[]>();
});

test("a loader with no annotation gets the keys", async () => {
  const filled = await populate(some<Has>(), {
    user: lookUp(
      "userId",
      (ids) => {
        expectTypeOf(ids).toEqualTypeOf<number[]>();
        return findUsers(ids);
      },
      { by: "id" },
    ),
  });
  expectTypeOf(filled).toEqualTypeOf<Filled>();
});

test("a shape first applies the description to its elements", async () => {
  expectTypeOf(await populate(maps, some<Map<string, Has>>(), { user })).toEqualTypeOf<Map<string, Filled>>();
  expectTypeOf(await populate(focus("a"), some<{ a: Has }>(), { user }, { signal })).toEqualTypeOf<{ a: Filled }>();
  interface Post {
    authorId: number;
    replies?: Post[];
  }
  const thread = await populate(nodes("replies"), some<Post>(), {
    author: lookUp("authorId", findUsers, { by: "id" }),
  });
  expectTypeOf(thread.author).toEqualTypeOf<User>();
  expectTypeOf(thread.replies?.[0]?.replies?.[0]?.author).toEqualTypeOf<User | undefined>();
  // @ts-expect-error: an array is not a Map
  populate(maps, some<Has[]>(), {});
});

test("it works on a type parameter", async () => {
  async function withCustomers<T extends { customerId: number; lines: { sku: string }[] }>(all: T[]) {
    const filled = await populate(
      all,
      {
        customer: lookUp("customerId", findUsers, { by: "id" }),
        payer: lookUp((one) => one.customerId, usersById),
        lines: { product: lookUp("sku", productsBySku) },
      },
      { signal },
    );
    expectTypeOf(filled.map((one) => one.customer.name)).toEqualTypeOf<string[]>();
    populate(all, {
      // @ts-expect-error: no such property
      a: lookUp("customerID", usersById),
      // @ts-expect-error: the loader takes strings
      b: lookUp("customerId", productsBySku),
    });
    return filled;
  }
  const filled = await withCustomers(orders);
  expectTypeOf(filled[0]?.id).toEqualTypeOf<string | undefined>();
  expectTypeOf(filled[0]?.payer).toEqualTypeOf<User | undefined>();
  expectTypeOf(filled[0]?.lines[0]?.quantity).toEqualTypeOf<number | undefined>();
  const withUser = <T extends Has>(one: T) => populate(one, { user });
  expectTypeOf(await withUser(some<Has>())).toEqualTypeOf<Filled>();
});

test("the measures of a limiter get the keys of a batch", () => {
  populate(some<Has>(), { user }, { costOf: (keys) => (expectTypeOf(keys).toEqualTypeOf<number[]>() ? 1 : 0) });
  // @ts-expect-error: size belongs to a lookUp
  populate(some<Has>(), { user }, { size: 1 });
});

test("a mistake is reported at its entry", () => {
  populate(orders, {
    // @ts-expect-error: no such property
    a: lookUp("customerID", usersById),
    // @ts-expect-error: the loader takes numbers
    b: lookUp("id", usersById),
    // @ts-expect-error: the loader takes numbers
    c: lookUp((order) => order.id, usersById),
    // @ts-expect-error: no such field holds a key
    d: lookUp(usersById),
    // @ts-expect-error: there is one key
    e: lookUp("customerId", usersById, { missing: "drop" }),
    // @ts-expect-error: a function of another object
    f: lookUp((has: Has) => has.userId, usersById),
    // @ts-expect-error: neither a lookUp nor a part
    g: usersById,
    // @ts-expect-error: no such part
    line: {
      product: lookUp("sku", productsBySku),
    },
    // @ts-expect-error: a key is not a part
    customerId: {},
    lines: {
      // @ts-expect-error: no such property
      product: lookUp("skew", productsBySku),
    },
  });
  populate(
    orders,
    {
      lines: {
        // @ts-expect-error: no such property
        product: lookUp("skew", productsBySku),
      },
    },
    { signal },
  );
  populate(arrays, some<Order[]>(), {
    // @ts-expect-error: no such property
    user,
  });
  // @ts-expect-error: the field has no name
  populate(some<Has>(), user);
});

test("a key of several columns is a tuple, and gives null only if a column can be", async () => {
  type Member = { orgId: string; userId: number; role: string };
  const findMembers = some<(keys: [string, number][]) => Promise<Member[]>>();
  const member = lookUp(["orgId", "userId"], findMembers, { by: ["orgId", "userId"] });
  const seat = some<{ orgId: string; userId: number; spare?: number }>();
  expectTypeOf((await populate(seat, { member })).member).toEqualTypeOf<Member>();
  const filled = await populate(seat, {
    spares: lookUp(
      ["orgId", "spare"],
      (keys) => {
        expectTypeOf(keys).toEqualTypeOf<[string, number][]>();
        return findMembers(keys);
      },
      { by: ["orgId", "userId"], many: true },
    ),
    frozen: lookUp(["orgId", "userId"], some<(keys: readonly (readonly [string, number])[]) => Member[]>(), {
      inOrder: true,
    }),
  });
  expectTypeOf(filled.spares).toEqualTypeOf<Member[] | null>();
  expectTypeOf(filled.frozen).toEqualTypeOf<Member>();
  populate(seat, {
    // @ts-expect-error: the columns are in the wrong order
    a: lookUp(["userId", "orgId"], findMembers, { by: ["orgId", "userId"] }),
    // @ts-expect-error: no such property
    b: lookUp(["orgId", "userID"], findMembers, { by: ["orgId", "userId"] }),
    // @ts-expect-error: the loader takes numbers
    c: lookUp(["orgId", "userId"], findUsers, { by: "id" }),
  });
  // @ts-expect-error: the rows have no such property
  lookUp(["orgId", "userId"], findMembers, { by: ["orgId", "userID"] });
});
