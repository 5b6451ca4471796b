import { PGlite } from "@electric-sql/pglite";
import { limiter } from "@wend/async";
import { lookUp, populate } from "@wend/populate";
import { afterAll, beforeAll, expect, test } from "vitest";

const db = new PGlite();
beforeAll(
  () =>
    db.exec(`
      CREATE TABLE users AS SELECT id, 'user ' || id AS name FROM generate_series(1, 300) id;
      CREATE TABLE products AS SELECT 'sku' || n AS sku, 100 + n AS "vendorId" FROM generate_series(1, 200) n WHERE n % 10 > 0;
      CREATE TABLE refunds AS SELECT n % 7 AS "orderId", n AS amount FROM generate_series(1, 20) n;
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
