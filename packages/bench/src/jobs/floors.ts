// The least that a generic library can do for a job, and still keep the promise that makes the job slow. None of these
// gives a path, survives deep or cyclic data, takes an instance or names a mistake, so Wend cannot be as fast.
import { ok, type Result } from "@wend/kernel";
import type { Check, Load } from "./callbacks.js";

type Slots = Record<PropertyKey, unknown>;
type Convert = (n: number) => number;

/** Longer lists leave the young generation, and are slow to fill. */
const PAGE = 4096;

/** The places that the second pass fills: a container and a key, side by side. */
class Holes {
  readonly #pages: unknown[][] = [];
  #page: unknown[] = [];
  #used = PAGE;

  add(container: object, key: PropertyKey): void {
    if (this.#used === PAGE) {
      this.#page = new Array(PAGE);
      this.#pages.push(this.#page);
      this.#used = 0;
    }
    this.#page[this.#used++] = container;
    this.#page[this.#used++] = key;
  }

  fill(f: Convert): void {
    for (const page of this.#pages) {
      for (let i = 0, end = page === this.#page ? this.#used : PAGE; i < end; i += 2) {
        const container = page[i] as Slots;
        const key = page[i + 1] as PropertyKey;
        // Two writes, so that the engine keeps the one for arrays apart from the slower one for properties.
        if (typeof key === "number") container[key] = f(container[key] as number);
        else container[key] = f(container[key] as number);
      }
    }
  }
}

function checkPlain(object: object): void {
  if (Object.getPrototypeOf(object) !== Object.prototype) throw new TypeError("Not a plain object");
}

function checkOwn(object: object, key: PropertyKey): void {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: it is quicker than `Object.hasOwn`
  if (!Object.prototype.hasOwnProperty.call(object, key)) throw new TypeError("A property is missing");
}

/** Copies a list and its rows, and notes a hole in each row. `copy` is a spread that sees one layout, as Wend's may. */
function copyRows(rows: readonly object[], key: string, copy: (row: object) => Slots, holes: Holes): Slots[] {
  const copies = rows.slice() as Slots[];
  for (let i = 0; i < copies.length; i++) {
    const row = copies[i] as Slots;
    checkPlain(row);
    checkOwn(row, key);
    const own = copy(row);
    copies[i] = own;
    holes.add(own, key);
  }
  return copies;
}

const copyOther = (row: object): Slots => ({ ...row });
const copyLine = (line: object): Slots => ({ ...line });

/** Changes one field of each row, in two passes. */
export function fieldFloor(rows: readonly object[], key: string, f: Convert): unknown {
  const holes = new Holes();
  const copies = copyRows(rows, key, copyOther, holes);
  holes.fill(f);
  return copies;
}

/** Changes the sku of each order's lines, in two passes. */
export function skusFloor(orders: readonly { readonly lines: readonly object[] }[], f: Convert): unknown {
  const holes = new Holes();
  const copies = orders.map((order) => ({ ...order, lines: copyRows(order.lines, "sku", copyLine, holes) }));
  holes.fill(f);
  return copies;
}

function copyNumbers(value: object, holes: Holes): object {
  if (Array.isArray(value)) {
    const copy: unknown[] = value.slice();
    for (let i = 0; i < copy.length; i++) {
      const item = copy[i];
      if (typeof item === "number") holes.add(copy, i);
      else if (typeof item === "object" && item) copy[i] = copyNumbers(item, holes);
    }
    return copy;
  }
  checkPlain(value);
  if (Object.getOwnPropertySymbols(value).length) throw new TypeError("A key is a symbol");
  const copy: Slots = { ...value };
  for (const key of Object.keys(value)) {
    const item = copy[key];
    if (typeof item === "number") holes.add(copy, key);
    else if (typeof item === "object" && item) copy[key] = copyNumbers(item, holes);
  }
  return copy;
}

/** Changes every number in two passes, and asks each object for its symbols. */
export function numbersFloor(json: object, f: Convert): unknown {
  const holes = new Holes();
  const copy = copyNumbers(json, holes);
  holes.fill(f);
  return copy;
}

/** For each tag, the keys of its subtrees and of its elements. */
export type Cases = ReadonlyMap<unknown, Readonly<Record<"subtrees" | "elements", readonly string[]>>>;

function copyVariant(node: Slots, variants: Cases, holes: Holes): Slots {
  const fields = variants.get(node.kind);
  if (!fields) throw new TypeError("An unknown tag");
  const { subtrees, elements } = fields;
  checkPlain(node);
  const copy = { ...node };
  for (const key of subtrees) {
    checkOwn(node, key);
    copy[key] = copyVariant(node[key] as Slots, variants, holes);
  }
  for (const key of elements) {
    checkOwn(node, key);
    holes.add(copy, key);
  }
  return copy;
}

/** Checks the elements of a tree whose keys come from a table, in two passes. */
export function variantsFloor(tree: object, variants: Cases, check: Check): Result<object, string> {
  const holes = new Holes();
  const copy = copyVariant(tree as Slots, variants, holes);
  holes.fill((n) => {
    const result = check(n);
    if (!result.ok) throw new RangeError(result.error);
    return result.value;
  });
  return ok(copy);
}

/** Lists the elements of a Map of arrays with an `[outer, inner]` key for each, checks them, and rebuilds it. */
export function nestFloor(
  groups: ReadonlyMap<string, readonly number[]>,
  check: (n: number, key: unknown) => Result<number, string>,
): Result<Map<string, number[]>, string> {
  let count = 0;
  for (const list of groups.values()) count += list.length;
  const values: number[] = new Array(count);
  const keys: unknown[] = new Array(count);
  let position = 0;
  for (const [name, list] of groups) {
    for (let i = 0; i < list.length; i++, position++) {
      values[position] = list[i] as number;
      keys[position] = [name, i];
    }
  }
  for (let i = 0; i < count; i++) {
    const result = check(values[i] as number, keys[i]);
    if (!result.ok) return result;
    values[i] = result.value;
  }
  const rebuilt = new Map<string, number[]>();
  position = 0;
  for (const [name, { length }] of groups) {
    rebuilt.set(name, values.slice(position, position + length));
    position += length;
  }
  return ok(rebuilt);
}

const lazySignal: ProxyHandler<object> = { get: () => new AbortController().signal };

/** The hand-written pool, with a context for each callback whose signal is made when it is read. */
export async function poolFloor(list: readonly number[], load: Load, limit: number): Promise<number[]> {
  const values = [...list];
  const call: (n: number, index: number, context: object) => Promise<number> = load;
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < values.length) {
      const index = next++;
      values[index] = await call(values[index] as number, index, new Proxy({ signal: undefined }, lazySignal));
    }
  };
  await Promise.all(Array.from({ length: limit }, work));
  return values;
}

/** The hand-written loop over a state, which also keeps each callback's answer for a second run. */
export function stateFloor(
  list: readonly number[],
  f: (n: number) => (state: number) => [number, number],
): [state: number, values: number[]] {
  const values: number[] = new Array(list.length);
  const pages: unknown[][] = [];
  let page: unknown[] = [];
  let state = 0;
  for (let i = 0; i < list.length; i++) {
    if (i % PAGE === 0) {
      page = new Array(PAGE);
      pages.push(page);
    }
    const update = f(list[i] as number);
    page[i % PAGE] = update;
    const pair = update(state);
    state = pair[0];
    values[i] = pair[1];
  }
  return [state, values];
}
