import { fileURLToPath } from "node:url";
import { gzippedSize } from "@wend/tooling/bundle";
import { sizeBudgets } from "@wend/tooling/size-budgets";
import { INSTANTIATION_BUDGET, instantiations } from "@wend/tooling/type-cost";
import { grouped, table } from "./table.js";

/** The same programs as the size budgets, in that order, written with each peer. */
const peerPrograms: readonly Record<string, string>[] = [
  {
    "fp-ts": `import { traverseArray } from "fp-ts/es6/Either"; traverseArray(f)(source);`,
    Effect: `import { all } from "effect/Result"; all(source.map(f));`,
    neverthrow: `import { Result } from "neverthrow"; Result.combine(source.map(f));`,
  },
  {
    "p-map": `import pMap from "p-map";
      new Map(await pMap(source, async ([key, value]) => [key, await f(value)], { concurrency: 8 }));`,
    Effect: `import { forEach, promise, runPromise } from "effect/Effect";
      new Map(await runPromise(forEach(source, ([key, value]) => promise(async () => [key, await f(value)]), { concurrency: 8 })));`,
    async: `import mapLimit from "async/mapLimit.js";
      new Map(await mapLimit(source, 8, async ([key, value]) => [key, await f(value)]));`,
    Bluebird: `import Bluebird from "bluebird";
      new Map(await Bluebird.map(source, async ([key, value]) => [key, await f(value)], { concurrency: 8 }));`,
  },
];

/** A program's size in production, its target, and by how much it misses that. */
function productionCells(program: string, target: number | undefined): string[] {
  const size = gzippedSize(program, undefined, "production");
  if (target === undefined) return [grouped(size), "", ""];
  return [grouped(size), grouped(target), size > target ? grouped(size - target) : ""];
}

/** Bundle sizes beside the peers', and the compiler's cost. */
export function footprintTables(): string {
  const here = fileURLToPath(new URL("..", import.meta.url));
  const rows = sizeBudgets.map(({ name, program, target, ceiling }, i) => [
    name,
    grouped(gzippedSize(program)),
    ...productionCells(program, target),
    grouped(ceiling),
    Object.entries(peerPrograms[i] ?? {})
      .map(([peer, source]) => `${peer} ${grouped(gzippedSize(source, here))}`)
      .join(", "),
  ]);
  const compiler = ["200 varied calls", grouped(instantiations()), grouped(INSTANTIATION_BUDGET)];
  return `${table(["Program", "Development", "Production", "Target", "Miss", "Ceiling", "Peers"], rows)}\n\n${table(["File", "Type instantiations", "Budget"], [compiler])}`;
}
