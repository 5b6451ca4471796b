import { createRequire } from "node:module";
import { forEach } from "@wend/container";
import { Dictionary, dictionaries } from "@wend/dictionary";
import { toUndefined } from "@wend/option";
import createTree, { type Tree as RedBlackTree } from "functional-red-black-tree";
import type BTreeClass from "sorted-btree";
import { contender, type Job, scattered } from "../job.js";

const BTree: typeof BTreeClass = createRequire(import.meta.url)("sorted-btree").default;

/** The persistent operations of one library. */
interface SortedMap<M> {
  readonly empty: M;
  set(map: M, key: number): M;
  get(map: M, key: number): number | undefined;
  remove(map: M, key: number): M;
  /** Calls back for each value, by the library's fastest way. */
  each(map: M, visit: (value: number) => void): void;
}

function ascending(a: number, b: number): number {
  return a - b;
}

const wend: SortedMap<Dictionary<number, number>> = {
  empty: Dictionary.empty(ascending),
  set: (map, key) => map.set(key, key),
  get: (map, key) => toUndefined(map.get(key)),
  remove: (map, key) => map.remove(key),
  each: (map, visit) => forEach(dictionaries, map, visit),
};

const bTree: SortedMap<BTreeClass<number, number>> = {
  empty: new BTree<number, number>(undefined, ascending),
  set: (map, key) => map.with(key, key) as BTreeClass<number, number>,
  get: (map, key) => map.get(key),
  remove: (map, key) => map.without(key),
  each: (map, visit) => map.forEachPair((_, value) => visit(value)),
};

const redBlack: SortedMap<RedBlackTree<number, number>> = {
  empty: createTree<number, number>(ascending),
  set: (map, key) => map.insert(key, key),
  get: (map, key) => map.get(key) as number | undefined,
  remove: (map, key) => map.remove(key),
  each: (map, visit) => map.forEach((_, value) => void visit(value)),
};

/** Distinct, because functional-red-black-tree would keep a repeated key twice. */
function keysFor(size: number): number[] {
  return scattered(size, 2 ** 31).map((n) => (n - 2 ** 30) | 0);
}

function fill<M>(library: SortedMap<M>, keys: readonly number[]): M {
  let map = library.empty;
  for (const key of keys) map = library.set(map, key);
  return map;
}

function checksum<M>(library: SortedMap<M>, map: M): number {
  let total = 0;
  library.each(map, (value) => {
    total = (total * 31 + value) & 0xfffffff;
  });
  return total;
}

function dictionaryJob(name: string, make: <M>(library: SortedMap<M>) => Job["contenders"][string]): Job {
  const contenders = { Wend: make(wend), "sorted-btree": make(bTree), "functional-red-black-tree": make(redBlack) };
  return { name: `Dictionary, ${name}`, sizes: [100_000, 1_000_000], contenders };
}

function filled<M>(library: SortedMap<M>): (size: number) => { keys: number[]; map: M } {
  return (size) => ({ keys: keysFor(size), map: fill(library, keysFor(size)) });
}

export const dictionaryJobs: readonly Job[] = [
  dictionaryJob("insert", (library) =>
    contender(
      keysFor,
      (keys) => ({ map: fill(library, keys) }),
      ({ map }) => checksum(library, map),
    ),
  ),
  dictionaryJob("lookup", (library) =>
    contender(filled(library), ({ keys, map }) =>
      keys.reduce((total, key) => total ^ (library.get(map, key) as number), 0),
    ),
  ),
  dictionaryJob("remove", (library) =>
    contender(
      filled(library),
      ({ keys, map }) => ({ map: keys.slice(1).reduce((rest, key) => library.remove(rest, key), map) }),
      ({ map }) => checksum(library, map),
    ),
  ),
  dictionaryJob("iterate", (library) => contender(filled(library), ({ map }) => checksum(library, map))),
];
