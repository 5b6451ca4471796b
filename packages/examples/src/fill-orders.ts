// Fills in the product of every line of every order with one query, and totals the orders.

import { arrays } from "@wend/array";
import { traverseBatched } from "@wend/async";
import { sum } from "@wend/container";
import { focus } from "@wend/focus";

interface Product {
  readonly name: string;
  readonly price: number;
}

const catalogue: Record<string, Product> = { pen: { name: "Pen", price: 3 }, ink: { name: "Ink", price: 8 } };

async function loadProducts(skus: string[]): Promise<Product[]> {
  console.log(`SELECT * FROM products WHERE sku IN (${skus.join(", ")})`);
  return skus.map((sku) => catalogue[sku] as Product);
}

const orders: { id: number; lines: { sku: string; qty: number }[] }[] = [
  {
    id: 1,
    lines: [
      { sku: "pen", qty: 2 },
      { sku: "ink", qty: 1 },
    ],
  },
  { id: 2, lines: [{ sku: "pen", qty: 5 }] },
];

const skus = focus(arrays, "lines", arrays, "sku");
for (const order of await traverseBatched(skus, orders, loadProducts, { dedupe: true })) {
  const names = order.lines.map((line) => line.sku.name).join(" and ");
  console.log(`Order ${order.id}: ${names}, ${sum(arrays, order.lines, (line) => line.sku.price * line.qty)}`);
}
