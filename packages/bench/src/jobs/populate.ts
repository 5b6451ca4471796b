import { batched, lookUp, populate } from "@wend/populate";
import DataLoader from "dataloader";
import { contender, type Job, numbers, scattered } from "../job.js";

interface Order {
  readonly id: number;
  readonly customerId: number;
  readonly lines: readonly { readonly sku: string; readonly qty: number }[];
}

const LINES = 10;

/** Orders with `size` lines in all, over a tenth as many products. */
function ordersOf(size: number): Order[] {
  const skus = scattered(size, size / 10);
  return numbers(size / LINES).map((id) => ({
    id,
    customerId: id % (size / 50),
    lines: numbers(LINES).map((qty) => ({ sku: `sku${skus[id * LINES + qty]}`, qty })),
  }));
}

const findUsers = async (ids: readonly number[]): Promise<{ id: number; name: string }[]> =>
  ids.map((id) => ({ id, name: "Ada" }));
const findProducts = async (skus: readonly string[]): Promise<{ sku: string; price: number }[]> =>
  skus.map((sku) => ({ sku, price: 3 }));

async function byHand(orders: readonly Order[]): Promise<unknown> {
  const ids = new Set<number>();
  const skus = new Set<string>();
  for (const order of orders) {
    ids.add(order.customerId);
    for (const line of order.lines) skus.add(line.sku);
  }
  const [userRows, productRows] = await Promise.all([findUsers([...ids]), findProducts([...skus])]);
  const users = new Map(userRows.map((user) => [user.id, user]));
  const products = new Map(productRows.map((product) => [product.sku, product]));
  return orders.map((order) => ({
    ...order,
    customer: users.get(order.customerId),
    lines: order.lines.map((line) => ({ ...line, product: products.get(line.sku) })),
  }));
}

function withDataLoader(orders: readonly Order[]): Promise<unknown> {
  const users = new DataLoader(findUsers);
  const products = new DataLoader(findProducts);
  return Promise.all(
    orders.map(async (order) => {
      const lines = Promise.all(order.lines.map(async (line) => ({ ...line, product: await products.load(line.sku) })));
      return { ...order, customer: await users.load(order.customerId), lines: await lines };
    }),
  );
}

/** Rows come in any order, so a DataLoader's function puts them in order by hand. */
async function findUsersInOrder(ids: readonly number[]): Promise<unknown[]> {
  const users = new Map((await findUsers(ids)).map((user) => [user.id, user]));
  return ids.map((id) => users.get(id));
}

function callEach(ids: readonly number[], user: (id: number) => Promise<unknown>): Promise<unknown> {
  return Promise.all(ids.map((id) => user(id)));
}

function batchedJob(name: string, idsOf: (size: number) => number[]): Job {
  return {
    name,
    sizes: [10_000, 100_000],
    contenders: {
      Wend: contender(idsOf, (ids) => callEach(ids, batched(findUsers, { by: "id" }))),
      DataLoader: contender(idsOf, (ids) => {
        const users = new DataLoader(findUsersInOrder);
        return callEach(ids, (id) => users.load(id));
      }),
    },
  };
}

export const populateJobs: readonly Job[] = [
  {
    name: "populate, orders of ten lines",
    sizes: [10_000, 100_000],
    limit: 2,
    contenders: {
      hand: contender(ordersOf, byHand),
      Wend: contender(ordersOf, (orders) =>
        populate(orders, {
          customer: lookUp("customerId", findUsers, { by: "id" }),
          lines: { product: lookUp("sku", findProducts, { by: "sku" }) },
        }),
      ),
      DataLoader: contender(ordersOf, withDataLoader),
    },
  },
  batchedJob("batched, each id about twice", (size) => scattered(size, size / 2)),
  batchedJob("batched, each id once", numbers),
];
