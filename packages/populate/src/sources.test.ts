import { Readable } from "node:stream";
import { map } from "@wend/core";
import { focus } from "@wend/focus";
import { lookUp, populate } from "@wend/populate";
import { describe, expect, test } from "vitest";

const echo = (ids) => ids.map((id) => ({ id }));
const from = (where) => lookUp(where, echo, { by: "id" });
const user = from("userId");
const json = (value) => JSON.parse(JSON.stringify(value));

class Builder {
  execute() {}
}

test.each([
  [(async function* () {})(), "collect its items"],
  [Readable.from([]), "collect its items"],
  [new ReadableStream(), "collect its items"],
  [{ async *[Symbol.asyncIterator]() {} }, "collect its items"],
  [{ *[Symbol.iterator]() {} }, "such as iterables"],
  // biome-ignore lint/suspicious/noThenProperty: Prisma's queries are such objects
  [{ then() {} }, "await it first"],
  [new Builder(), "await query.execute()"],
  [{ rows: [], rowCount: 0 }, "pass its rows"],
  [{ rows: [], affectedRows: 0 }, "pass its rows"],
])("what only stands for data is refused (%#)", async (source, fix) => {
  await expect(populate(source, { user })).rejects.toThrow(fix);
  await expect(populate(source, { lines: { user } })).rejects.toThrow(fix);
  await expect(populate({ posts: source }, { posts: { user: from((post) => post.userId) } })).rejects.toThrow(
    "at posts",
  );
});

test("data that only resembles it is filled in", async () => {
  const job = (fields) => Object.assign(new Builder(), fields);
  expect((await populate(job({ userId: null }), { user })).user).toBe(null);
  expect((await populate(job({ lines: null }), { lines: { user } })).lines).toBe(null);
  expect((await populate([job()], { user }))[0].user).toBe(null);
  for (const table of [{ rows: [] }, { rows: 3, rowCount: 3 }])
    expect((await populate(table, { user })).user).toBe(null);
});

test("a path in place of a name is refused, unless the data has that name", async () => {
  const order = { customer: { id: 1 }, lines: [{ userId: 1 }], note: "a", none: null };
  for (const description of [
    { user: from("customer.id") },
    { user: from("lines[0].userId") },
    { user: from(["note", "customer.id"]) },
    { "lines.user": user },
    { "customer.address": { user } },
  ])
    await expect(populate(order, description)).rejects.toThrow("a name is not a path");
  const flat = { ...order, "customer.id": 2 };
  const absent = { a: from("note.id"), b: from("none.id"), c: from("other.id"), d: from(Symbol("customer.id")) };
  expect(await populate(flat, { "customer.row": from("customer.id"), ...absent })).toMatchObject({
    "customer.row": { id: 2 },
    ...{ a: null, b: null, c: null, d: null },
  });
});

describe("the JSON of an instance", () => {
  class Stored {
    constructor(data) {
      this.data = data;
    }
    get userId() {
      return this.data.userId;
    }
    toJSON() {
      return this.data;
    }
  }
  class Private {
    #userId = 1;
    get userId() {
      return this.#userId;
    }
    toJSON() {
      return { userId: this.#userId };
    }
  }
  class Underscored {
    _userId = 1;
    get userId() {
      return this._userId;
    }
    toJSON() {
      return { userId: this.userId };
    }
  }

  const kept = new WeakMap();
  class Mapped extends Underscored {
    get userId() {
      return kept.get(this);
    }
  }
  const mapped = new Mapped();
  kept.set(mapped, 1);

  test.each([new Stored({ userId: 1 }), new Private(), new Underscored(), mapped])(
    "has the added fields if its data is behind getters, in later copies too (%#)",
    async (source) => {
      const filled = await populate(source, {
        user: from((post) => post.userId),
        score: lookUp("userId", (ids) => ids, { inOrder: true }),
      });
      const again = await populate(filled, { editor: user });
      expect(json(again)).toEqual({ userId: 1, user: { id: 1 }, score: 1, editor: { id: 1 } });
      expect([again.userId, again.constructor, json(source)]).toEqual([1, source.constructor, { userId: 1 }]);
    },
  );

  test("follows later changes to the copy", async () => {
    const filled = await populate(new Underscored(), { user });
    filled._userId = 2;
    expect(json(filled).userId).toBe(2);
    expect(json(map(focus("user", "id"), filled, String))).toEqual({ userId: 2, user: { id: "1" } });
  });

  test("has the parts that it showed, filled in, and no others", async () => {
    const [lines, hidden] = [[{ userId: 2 }], { userId: 3 }];
    const source = Object.assign(new Stored({ userId: 1, lines, other: 4 }), { lines, hidden, none: undefined });
    const filled = await populate(source, { lines: { user }, hidden: { user }, other: { user }, nobody: from("none") });
    expect(json(filled)).toEqual({ userId: 1, lines: [{ userId: 2, user: { id: 2 } }], other: 4, nobody: null });
  });

  test("is its author's choice otherwise", async () => {
    class Account {
      userId = 1;
      shown = "a";
      constructor(show) {
        this.show = show;
      }
      get label() {
        return 2;
      }
      toJSON() {
        return this.show(this);
      }
    }
    const refuse = () => {
      throw new Error("not for JSON");
    };
    for (const [show, key] of [
      [({ label }) => ({ label }), "userId"],
      [({ label, shown }) => ({ label, shown }), "label"],
      [() => ({ other: 1 }), (account) => account.userId],
      [() => "text", "label"],
      [() => null, "label"],
      [() => [1], "label"],
    ]) {
      const source = new Account(show);
      expect(json(await populate(source, { user: from(key) }))).toEqual(json(source));
    }
    expect((await populate(new Account(refuse), { user })).user).toEqual({ id: 1 });
    const own = Object.assign(new Stored({ userId: 1 }), { toJSON: () => ({ userId: 1 }) });
    expect(Object.getPrototypeOf(await populate(own, { user }))).toBe(Stored.prototype);
  });
});
