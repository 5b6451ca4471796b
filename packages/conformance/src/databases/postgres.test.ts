import { PGlite } from "@electric-sql/pglite";
import { limiter } from "@wend/async";
import { batched, lookUp, populate } from "@wend/populate";
import { afterAll, beforeAll, expect, test } from "vitest";

const db = new PGlite();
beforeAll(
  () =>
    db.exec(`
      CREATE TABLE users AS SELECT id, 'user ' || id AS name FROM generate_series(1, 300) id;
      CREATE TABLE products AS SELECT 'sku' || n AS sku, 100 + n AS "vendorId" FROM generate_series(1, 200) n WHERE n % 10 > 0;
      CREATE TABLE refunds AS SELECT n % 7 AS "orderId", n AS amount FROM generate_series(1, 20) n;
      CREATE TABLE events (big bigint, day date, at timestamptz, hash bytea, org int, id int, tags int[], price numeric);
      INSERT INTO events SELECT 9007199254740992 + n, date '2024-01-01' + n, timestamptz '2024-01-01 12:00Z' + n * interval '1 ms',
        int4send(200 + n), n % 2, n / 2, ARRAY[n, n, n + 1], n FROM generate_series(1, 6) n;
    `),
  120_000,
);
afterAll(() => db.close());

const orders = Array.from({ length: 1000 }, (_, id) => ({
  id,
  customerId: 1 + (id % 150),
  lines: Array.from({ length: 10 }, (_, i) => ({ sku: `sku${1 + ((id + i) % 200)}`, qty: i })),
}));

function loaders() {
  const queries = [];
  const rowsOf = (table, column) => async (keys) => {
    queries.push([table, keys.length]);
    const sql = `SELECT * FROM ${table} WHERE "${column}" = ANY($1) ORDER BY md5(${table}::text)`;
    return (await db.query(sql, [keys])).rows;
  };
  return {
    queries,
    users: rowsOf("users", "id"),
    products: rowsOf("products", "sku"),
    refunds: rowsOf("refunds", "orderId"),
  };
}

test("a thousand orders take four queries, with rows that are gone and rows in any order", async () => {
  const { queries, users, products, refunds } = loaders();
  const vendor = lookUp("vendorId", users, { by: "id" });
  const description = {
    customer: lookUp("customerId", users, { by: "id" }),
    refunds: lookUp("id", refunds, { by: "orderId", many: true }),
    lines: { product: lookUp("sku", products, { by: "sku", missing: () => null, populate: { vendor } }) },
  };
  const filled = await populate(orders, description, { limiter: limiter(2) });
  // Of the 180 vendors, 45 were asked for as customers.
  expect(queries).toEqual([
    ["users", 150],
    ["refunds", 1000],
    ["products", 200],
    ["users", 135],
  ]);
  for (const [i, order] of filled.entries()) {
    expect(order).toMatchObject({ ...orders[i], customer: { name: `user ${order.customerId}` } });
    expect(order.refunds.map(({ orderId }) => orderId)).toEqual(new Array(i > 6 ? 0 : i ? 3 : 2).fill(i));
    for (const { sku, product } of order.lines)
      expect(product?.vendor.name).toBe(sku.endsWith("0") ? undefined : `user ${100 + Number(sku.slice(3))}`);
  }
});

test("a row that is gone, and an id that came as text, are named with their paths", async () => {
  const { users, products } = loaders();
  await expect(populate(orders, { lines: { product: lookUp("sku", products, { by: "sku" }) } })).rejects.toThrow(
    'a row for the key "sku10" at [0].lines[9].sku',
  );
  await expect(populate({ userId: "1" }, { user: lookUp("userId", users, { by: "id" }) })).rejects.toThrow(
    "only the type differs",
  );
});

const events = async (where = "true", parameters = []) =>
  (await db.query(`SELECT * FROM events WHERE ${where} ORDER BY big DESC`, parameters)).rows;

test.each(["big", "day", "at", "hash"])("keys from the column %s find their rows, with no dedupe", async (column) => {
  const load = (keys) => events(`${column} IN (${keys.map((_, i) => `$${i + 1}`)})`, keys);
  const source = [...(await events()), ...(await events())].reverse();
  const filled = await populate(source, { event: lookUp(column, load, { by: column }) });
  expect(filled.map(({ event }) => event)).toEqual(source);
  const event = batched(load, { by: column });
  expect(await Promise.all(source.map((row) => event(row[column])))).toEqual(source);
});

test("a key of two columns finds its own organisation's row", async () => {
  const load = (keys) =>
    events(
      "(org, id) IN (SELECT * FROM unnest($1::int[], $2::int[]))",
      [0, 1].map((i) => keys.map((key) => key[i])),
    );
  const filled = await populate(await events(), { event: lookUp(["org", "id"], load, { by: ["org", "id"] }) });
  expect(filled.map(({ event }) => event)).toEqual(await events());
});

test("a row with an array column belongs to each of its keys, once", async () => {
  const tagged = lookUp("tag", (tags) => events("tags && $1", [tags]), { by: "tags", many: true });
  const filled = await populate([{ tag: 1 }, { tag: 2 }, { tag: 9 }], { tagged });
  expect(filled.map((one) => one.tagged.map(({ price }) => price))).toEqual([["1"], ["2", "1"], []]);
});

test.each([
  ["price", 1, String],
  ["big", "9007199254740993", String],
  ["day", "2024-01-02", (day) => new Date(day)],
])("a key of another type than the column %s is refused under many, and dedupe mends it", async (by, key, dedupe) => {
  const load = ([only]) => events(`${by} = $1`, [only]);
  const fill = (options) => populate({ key }, { rows: lookUp("key", load, { by, many: true, ...options }) });
  await expect(fill()).rejects.toThrow("there is a row for");
  expect((await fill({ dedupe })).rows).toMatchObject([{ price: "1" }]);
});
