import { setImmediate as tick } from "node:timers/promises";
import { arrays } from "@wend/array";
import { limiter, retrying } from "@wend/async";
import { map, nest, toArray } from "@wend/core";
import { focus, nodes } from "@wend/focus";
import { maps } from "@wend/map";
import { lookUp, populate } from "@wend/populate";
import { records } from "@wend/record";
import { describe, expect, onTestFinished, test, vi } from "vitest";

const echo = (ids) => ids.map((id) => ({ id }));
const user = (loader = echo, options = {}) => ({ user: lookUp("userId", loader, { by: "id", ...options }) });

test("with a shape first, the description applies to each element", async () => {
  const load = vi.fn(echo);
  expect(await populate(nodes("replies"), { userId: 1, replies: [{ userId: 2 }] }, user(load))).toEqual({
    userId: 1,
    user: { id: 1 },
    replies: [{ userId: 2, user: { id: 2 } }],
  });
  expect(load).toHaveBeenCalledTimes(1);
  await expect(
    populate(
      maps,
      new Map([["k", [{ userId: 1 }]]]),
      user(() => []),
    ),
  ).rejects.toThrow("at k[0].userId");
});

test("a write where nodes puts the children is refused, in populate and in a nest", async () => {
  const tree = { id: 1, kids: [{ id: 2 }] };
  await expect(populate(nodes("kids"), tree, { kids: user() })).rejects.toThrow("leaves the children alone");
  const fields = nest(nodes("kids"), records);
  expect(() => map(fields, tree, String)).toThrow("use focus in place of nest");
  expect(toArray(fields, tree)).toHaveLength(3);
  expect(map(fields, tree, (value, [, key]) => (key === "id" ? -value : value))).toEqual({
    id: -1,
    kids: [{ id: -2 }],
  });
});

test("keys that are objects are compared by dedupe, in rows and in Maps", async () => {
  class Id {
    constructor(hex) {
      this.hex = hex;
    }
    toString() {
      return this.hex;
    }
  }
  const source = [{ userId: new Id("a") }, { userId: new Id("a") }];
  const rows = (ids) => ids.map(({ hex }) => ({ id: new Id(hex) }));
  const mapBy = (key) => (ids) => new Map(rows(ids).map((row) => [key(row.id), row]));
  for (const answer of [rows, mapBy(String), mapBy((id) => id)]) {
    const load = vi.fn(answer);
    const filled = await populate(source, user(load, { dedupe: (id) => id.hex }));
    expect([filled.map((one) => one.user.id.hex), load.mock.calls[0][0]]).toEqual([["a", "a"], [source[0].userId]]);
  }
  await expect(populate(source, user(rows))).rejects.toThrow(/Id\(a\) at \[0\].userId.*pass dedupe/);
});

test("lookUps that share a loader each read its answer in their own way", async () => {
  const load = vi.fn(() => [
    { id: 1, boss: 2 },
    { id: 2, boss: 2 },
  ]);
  const staff = lookUp("userId", load, { by: "boss", many: true });
  expect(await populate({ userId: 2 }, { ...user(load), staff })).toMatchObject({
    user: { id: 2 },
    staff: [{ id: 1 }, { id: 2 }],
  });
  expect(load).toHaveBeenCalledTimes(1);
});

test.each([
  ["by", () => echo([1, 1]), { by: "id" }],
  ["inOrder", () => [echo([1, 1])], { inOrder: true }],
  ["a Map", () => new Map([[1, echo([1, 1])]]), {}],
])("under many, each object gets an array of its own, from %s", async (_, load, options) => {
  const filled = await populate(echo([1, 1, 1]), { rows: lookUp("id", load, { ...options, many: true }) });
  expect(filled.map(({ rows }) => rows)).toEqual(new Array(3).fill(echo([1, 1])));
  expect(new Set(filled.map(({ rows }) => rows)).size).toBe(3);
});

test("every key, value and field name is ordinary, and an instance keeps its class", async () => {
  class Post {
    get userId() {
      return 0;
    }
  }
  const values = new Map([
    [0, undefined],
    ["", null],
    [Number.NaN, Promise.resolve(false)],
  ]);
  const description = {
    ["__proto__"]: lookUp(
      () => [0, "", Number.NaN],
      () => values,
    ),
    inherited: lookUp("constructor", echo, { by: "id" }),
  };
  expect(Object.entries(await populate({}, description))).toEqual([
    ["__proto__", [undefined, null, false]],
    ["inherited", null],
  ]);
  const post = await populate(new Post(), user());
  expect([post instanceof Post, post.user]).toEqual([true, { id: 0 }]);
});

test("changing the source while a query runs does not change the outcome", async () => {
  const source = [{ userId: 1 }];
  const pending = populate(source, user());
  source[0].userId = 2;
  source.pop();
  expect(await pending).toEqual([{ userId: 1, user: { id: 1 } }]);
});

describe("as async work", () => {
  test("different loaders run at once, and a failure aborts the others and starts no next round", async () => {
    const failure = new Error("no such user");
    let signal;
    const later = vi.fn(echo);
    const slow = (ids, context) => {
      signal = context.signal;
      return tick().then(() => tick(echo(ids)));
    };
    const description = {
      ...user(slow, { populate: { boss: lookUp("id", later, { by: "id" }) } }),
      bad: lookUp("userId", () => [failure], { inOrder: true }),
    };
    await expect(populate({ userId: 1 }, description, { drain: true })).rejects.toBe(failure);
    expect([signal.reason, later.mock.calls]).toEqual([failure, []]);
  });

  test("it takes a limiter, from inside a callback too, with costs, retries and progress", async () => {
    const api = limiter(1, { rate: { cost: 100, per: 1000 } });
    const flaky = vi.fn(echo).mockRejectedValueOnce("busy");
    const [costOf, onProgress] = [vi.fn((keys) => keys.length), vi.fn()];
    const source = [{ userId: 1 }, { userId: 2 }, { userId: 3 }];
    const description = user(retrying(flaky, { delay: 0 }), { size: 2 });
    const filled = await api.run((context) => populate(source, description, { ...context, costOf, onProgress }));
    expect(toArray(focus(arrays, "user", "id"), filled)).toEqual([1, 2, 3]);
    expect([costOf.mock.calls, onProgress.mock.lastCall]).toEqual([
      [
        [[1, 2], 0],
        [[3], 1],
      ],
      [{ completed: 2, total: 2 }],
    ]);
    await expect(populate(source, user(), { signal: AbortSignal.abort("enough") })).rejects.toBe("enough");
  });
});

test.each([
  [lookUp("userId", echo), "by or inOrder for a loader that answers with an array at [0].user"],
  [lookUp("userId", () => ({ rows: [] }), { by: "id" }), "return its rows"],
  [lookUp("userId", echo, { by: "ID" }), "a row with ID at [0].user"],
  [lookUp("userId", () => echo([1, 1, 2]), { by: "id" }), "one row for the key 1 at [0].userId"],
  [lookUp("userId", () => new Map([["1", {}]])), "only the type differs"],
  [lookUp("userId", () => [], { inOrder: true }), "2 answers from the loader"],
  [lookUp("userId", (ids) => echo(ids.reverse()), { inOrder: true }), "it reordered its batch"],
  [lookUp("userId", echo, { inOrder: true, many: true }), "an array of rows for the key 1"],
  [lookUp("userId", () => new Map(), { missing: async () => null }), "it cannot be async"],
])("a wrong answer is named (%#)", async (one, message) => {
  await expect(populate([{ userId: 1 }, { userId: 2 }], { user: one })).rejects.toThrow(message);
});

test("bad arguments are named before any query", async () => {
  const load = vi.fn(echo);
  const good = user(load);
  const cyclic = { ...good };
  cyclic.again = cyclic;
  const source = { userId: 1, tags: new Set(), later: Promise.resolve({}) };
  for (const [call, message] of [
    [[source, good.user], "name the field"],
    [[source, { ...good, lines: [good] }], "leave the brackets out"],
    [[source, { ...good, author: load }], "a lookUp or a plain object in the description at author"],
    [[source, user(load, { populate: { boss: true } })], "at user.populate.boss"],
    [[source, cyclic], "does not hold itself"],
    [[source], "Expected a description"],
    [[source, { ...good, userId: good }], "an object or an array at userId, got 1"],
    [[source, { ...good, tags: good }], "put a shape first"],
    [[source, { ...good, later: good }], "await it first"],
    [[Promise.resolve([]), good], "await it first"],
    [[source, user(load, { missing: "drop" })], "an array of keys at userId"],
    [[source, { user: lookUp(async () => 1, load) }], "it cannot be a promise"],
    [[source, good, { size: 1 }], "give size to the lookUp"],
    [[source, good, { batchSize: 1 }], "give size to the lookUp"],
    [[source, { ...good, lines: null }], "write it as in"],
    [[source, good, limiter(1)], "pass { limiter }"],
  ])
    await expect(populate(...call)).rejects.toThrow(message);
  for (const [call, message] of [
    [["id"], "Expected a loader"],
    [[{}, load], "a property or a function"],
    [[load, { batchSize: 2 }], 'got "batchSize": lookUp takes by'],
    [[load, { missing: null }], "at missing"],
    [[load, { populate: null }], "a description at populate"],
    [[load, { populate: "boss" }], "a description at populate"],
    [["id", load, {}, {}], "no more arguments"],
    [[load, { by: "id", inOrder: true }], "either by or inOrder at by"],
    [[load, { many: true, missing: "drop" }], "no missing beside many at missing"],
  ])
    expect(() => lookUp(...call)).toThrow(message);
  expect(load).not.toHaveBeenCalled();
});

test("a misspelt option is refused", () =>
  expect(populate([], user(), { concurency: 2 })).rejects.toThrow('got "concurency": use concurrency'));

test("an array that holds itself is named", async () => {
  const cycle = [];
  cycle.push(cycle);
  await expect(populate(cycle, user())).rejects.toThrow("a cycle");
});

describe("a loader's call", () => {
  function timed() {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const [log, start] = [[], Date.now()];
    const loader = (name, milliseconds) => async (ids) => {
      log.push(`${name} ${ids} at ${Date.now() - start}`);
      await new Promise((resolve) => setTimeout(resolve, milliseconds));
      return ids.map((id) => ({ id, next: id + 1 }));
    };
    const logOf = async (description) => {
      const pending = populate({ a: 10, b: 20 }, description);
      await vi.runAllTimersAsync();
      await pending;
      return log;
    };
    return { loader, logOf };
  }
  const chain = (from, load, ...others) =>
    lookUp(from, load, { by: "id", populate: others.length ? { next: chain("next", ...others) } : undefined });

  test("does not wait for a call that can add no key to it", async () => {
    const { loader, logOf } = timed();
    const users = loader("users", 300);
    expect(
      await logOf({ a: chain("a", users), b: chain("b", loader("products", 20), loader("vendors", 250), users) }),
    ).toEqual(["users 10 at 0", "products 20 at 0", "vendors 21 at 20", "users 22 at 270"]);
  });

  test("waits for one that can", async () => {
    const { loader, logOf } = timed();
    const teams = loader("teams", 5);
    expect(
      await logOf({ a: chain("a", loader("users", 300), teams), b: chain("b", loader("products", 20), teams) }),
    ).toEqual(["users 10 at 0", "products 20 at 0", "teams 21,11 at 300"]);
  });

  test("has the keys of its lookUps in the order in which they were found", async () => {
    const load = vi.fn(echo);
    await populate(
      [
        { a: 1, b: 2 },
        { a: 3, b: 4 },
      ],
      { a: chain("a", load), b: chain("b", load) },
    );
    expect(load.mock.calls[0][0]).toEqual([1, 2, 3, 4]);
  });
});

test("an entry that is false or undefined is skipped", async () => {
  expect(await populate({ userId: 1, a: 2 }, { a: false, b: undefined, ...user() })).toStrictEqual({
    userId: 1,
    a: 2,
    user: { id: 1 },
  });
});

test("promises among the rows are awaited, and one that rejects fails the work", async () => {
  const fill = (load, options) => populate([{ userId: 1 }, { userId: 2 }], user(load, options));
  const [one, two] = echo([1, 2]);
  for (const load of [
    () => [one, Promise.resolve(two)],
    () =>
      new Map([
        [1, Promise.resolve(one)],
        [2, two],
      ]),
  ])
    expect((await fill(load)).map((filled) => filled.user)).toEqual([one, two]);
  await expect(fill(() => [Promise.reject("first"), Promise.reject("second")])).rejects.toBe("first");
});

test("an Error among rows in order fails the work before the lookUp's other calls have ended", async () => {
  const failure = new DOMException("locked");
  const load = ([id]) => (id === 1 ? [failure] : new Promise(() => {}));
  const source = [{ userId: 2 }, { userId: 1 }];
  await expect(populate(source, { user: lookUp("userId", load, { inOrder: true, size: 1 }) })).rejects.toBe(failure);
});

test("objects with one key share one populated row, and a mistake in a row has the whole path", async () => {
  const boss = lookUp("id", echo, { by: "id" });
  const [first, second] = await populate([{ userId: 1 }, { userId: 1 }], user(echo, { populate: { boss } }));
  expect(first.user).toBe(second.user);
  const gone = user(echo, { populate: { boss: lookUp("id", () => [], { by: "id" }) } });
  await expect(populate({ a: [{ userId: 1 }] }, { a: gone })).rejects.toThrow("at a[0].user.id,");
  await expect(populate({ userId: [null, 1] }, gone)).rejects.toThrow("at user[1].id,");
});

test("an answer that comes after a failure fills nothing", async () => {
  const from = vi.fn();
  const description = {
    ...user((ids) => tick(echo(ids)), { populate: { boss: lookUp(from, echo, { by: "id" }) } }),
    bad: lookUp("userId", () => Promise.reject("no")),
  };
  await expect(populate({ userId: 1 }, description, { drain: true })).rejects.toBe("no");
  expect(from).not.toHaveBeenCalled();
});

test("an instance's getter is neither replaced nor entered, and an Error is an object like any other", async () => {
  class Post {
    userId = 1;
    get user() {
      return { userId: 2 };
    }
    get none() {
      return null;
    }
  }
  for (const description of [user(), { user: user() }])
    await expect(populate([new Post()], description)).rejects.toThrow(/at \[0\].*its user is a getter/);
  expect(Object.keys(await populate(new Post(), { none: user(), other: user() }))).toEqual(["userId"]);
  expect((await populate(Object.assign(new TypeError("a"), { userId: 1 }), user())).user).toEqual({ id: 1 });
});

test("data that has a walk or an open is no shape, and a lookUp may not replace a tree's children either", async () => {
  for (const source of [{ walk() {} }, { open() {} }]) expect((await populate(source, user(), {})).user).toBe(null);
  expect((await populate({ walk() {}, open() {} }, user())).user).toBe(null);
  const kids = lookUp("id", echo, { by: "id" });
  await expect(populate(nodes("kids"), { id: 1 }, { ...user(), kids })).rejects.toThrow("leaves the children alone");
  expect(await populate(arrays, [{ id: 1 }], { undefined: kids })).toEqual([{ id: 1, undefined: { id: 1 } }]);
});
