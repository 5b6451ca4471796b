import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { entryPoints, root } from "./workspace.js";

/** The most type instantiations that the 200 calls may cost. */
export const INSTANTIATION_BUDGET = 45_000;

const imports: string = `
import { arrays } from "@wend/array";
import { all, concurrently, concurrentlyUntil, mapAsync, sequentially } from "@wend/async";
import { find } from "@wend/container";
import { filter, foldLeft, foldM, layer, map, mapAccumLeft, nest, sequence, traverse, traverseVoid } from "@wend/core";
import { jsonLeaves } from "@wend/derive";
import { maps, sets } from "@wend/map";
import { allPresent, some } from "@wend/option";
import { records } from "@wend/record";
import { allErrors, firstError, type Result } from "@wend/result";
import { type Tree, trees } from "@wend/tree";
`;

/** Twenty different calls. Each use has types of its own, so that the compiler cannot reuse its earlier work. */
function calls(n: number): string {
  return `{
  interface Item { id${n}: number }
  const { list, byName, set, tree, record, check, load } = {} as {
    list: Item[]; byName: Map<string, Item[]>; set: Set<Item>; tree: Tree<Item>; record: { a${n}: Item; b${n}?: Item };
    check(item: Item): Result<{ checked${n}: true }, "bad${n}">; load(item: Item): Promise<{ loaded${n}: true }>;
  };
  traverse(arrays, firstError, list, (item) => check(item));
  traverse(records, allErrors, record, (item) => check(item));
  traverse(nest(maps, arrays), concurrently(), byName, (item) => load(item));
  traverse(trees, allPresent, tree, (item) => some(item.id${n}));
  traverse(sets, sequentially, set, (item) => load(item));
  traverse(records, layer(concurrently(), allErrors), record, async (item) => check(item));
  traverse(arrays, concurrentlyUntil(firstError), list, async (item) => check(item));
  traverseVoid(trees, firstError, tree, (item) => check(item));
  sequence(arrays, firstError, [check(record.a${n}), check(record.a${n})]);
  sequence(records, concurrently(), { x${n}: load(record.a${n}), y: ${n} });
  sequence(jsonLeaves, concurrently(), { deep${n}: [{ item: load(record.a${n}) }] });
  map(maps, byName, (items, name) => items.length + name);
  filter(records, record, (item) => item.id${n} > 0);
  foldLeft(trees, tree, 0, (total, item) => total + item.id${n});
  foldM(arrays, allPresent, list, 0, (total, item) => some(total + item.id${n}));
  mapAccumLeft(arrays, list, 0, (count, item) => [count + 1, item]);
  find(sets, set, (item) => item.id${n} > 0);
  mapAsync(record, (item) => load(item));
  mapAsync(byName, async (items) => items[0]);
  all([load(record.a${n}), record]);
}
`;
}

function instantiationsOf(source: string): number {
  const folder = join(root, "packages/tooling/.generated");
  mkdirSync(folder, { recursive: true });
  const file = join(folder, "type-cost.ts");
  writeFileSync(file, source);
  const paths = Object.fromEntries(entryPoints.map(({ specifier, built }) => [specifier, [`${built}.d.ts`]]));
  const program = ts.createProgram([file], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
    paths,
  });
  const [problem] = program.getSemanticDiagnostics(program.getSourceFile(file));
  if (problem) throw new Error(ts.flattenDiagnosticMessageText(problem.messageText, "\n"));
  return program.getInstantiationCount();
}

/** How many type instantiations a file of 200 varied calls costs, against the built declarations. */
export function instantiations(): number {
  return instantiationsOf(imports + Array.from({ length: 10 }, (_, n) => calls(n)).join(""));
}
