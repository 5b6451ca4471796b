// Fills in orders from Postgres, at three levels, with one query for each loader at each depth.

import { PGlite } from "@electric-sql/pglite";
import { lookUp, populate } from "@wend/populate";

interface User {
  id: number;
  name: string;
}

interface Product {
  sku: string;
  price: number;
  vendorId: number;
}

interface Refund {
  orderId: number;
  amount: number;
}

const db = new PGlite();
await db.exec(`
  CREATE TABLE users (id int, name text);
  CREATE TABLE products (sku text, price int, "vendorId" int);
  CREATE TABLE refunds ("orderId" int, amount int);
  INSERT INTO users VALUES (3, 'Inkworks'), (2, 'Bo'), (1, 'Ada');
  INSERT INTO products VALUES ('ink', 8, 3), ('pen', 3, 1);
  INSERT INTO refunds VALUES (1, 2), (1, 1);
`);

/** A loader that logs its query. Like any `= ANY`, it gives the rows in no particular order, and only those that exist. */
function rowsOf<Key, Row>(table: string, column: string): (keys: Key[]) => Promise<Row[]> {
  return async (keys) => {
    console.log(`${table}: ${keys.join(", ")}`);
    return (await db.query<Row>(`SELECT * FROM ${table} WHERE "${column}" = ANY($1)`, [keys])).rows;
  };
}

const findUsers = rowsOf<number, User>("users", "id");
const findProducts = rowsOf<string, Product>("products", "sku");
const findRefunds = rowsOf<number, Refund>("refunds", "orderId");

const orders = [
  { id: 1, customerId: 1, lines: [{ sku: "pen" }, { sku: "ink" }] },
  { id: 2, customerId: 2, lines: [{ sku: "pen" }, { sku: "quill" }] },
];

const filled = await populate(orders, {
  customer: lookUp("customerId", findUsers, { by: "id" }),
  refunds: lookUp("id", findRefunds, { by: "orderId", many: true }),
  lines: {
    product: lookUp("sku", findProducts, {
      by: "sku",
      missing: () => null,
      populate: { vendor: lookUp("vendorId", findUsers, { by: "id" }) },
    }),
  },
});

for (const { id, customer, refunds, lines } of filled) {
  const items = lines.map(({ sku, product }) => (product ? `${sku} from ${product.vendor.name}` : `${sku} (gone)`));
  console.log(`Order ${id} of ${customer.name}: ${items.join(", ")}; ${refunds.length} refunds`);
}
await db.close();
