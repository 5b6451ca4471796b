// Fill in orders with three queries
import { lookUp, populate } from "wend";

const users = [
  { id: 1, name: "Ada" },
  { id: 2, name: "Grace" },
  { id: 3, name: "Inkworks" },
];
const products = [
  { sku: "pen", vendorId: 3 },
  { sku: "ink", vendorId: 3 },
];
const orders = [
  { buyerId: 1, payerId: 2, lines: [{ sku: "pen" }, { sku: "ink" }] },
  { buyerId: 2, payerId: 2, lines: [{ sku: "pen" }] },
];

function query(sql: string): Promise<void> {
  console.log(sql);
  return new Promise((resolve) => setTimeout(resolve, 200));
}

async function findUsers(ids: number[]): Promise<typeof users> {
  await query(`select * from users where id in (${ids})`);
  return users.filter(({ id }) => ids.includes(id));
}

async function findProducts(skus: string[]): Promise<typeof products> {
  await query(`select * from products where sku in (${skus})`);
  return products.filter(({ sku }) => skus.includes(sku));
}

// Buyers and payers share one query, and products load beside it.
// Vendors are known only from the products, so they take a second round.
const result = await populate(orders, {
  buyer: lookUp("buyerId", findUsers, { by: "id" }),
  payer: lookUp("payerId", findUsers, { by: "id" }),
  lines: {
    product: lookUp("sku", findProducts, {
      by: "sku",
      populate: { vendor: lookUp("vendorId", findUsers, { by: "id" }) },
    }),
  },
});
