import { fileURLToPath } from "node:url";
import { gzippedSize } from "@wend/tooling/bundle";
import { sizeBudgets } from "@wend/tooling/size-budgets";
import { INSTANTIATION_BUDGET, instantiations } from "@wend/tooling/type-cost";
import { grouped, table } from "./table.js";

/** Some of the programs of the size budgets, by their names, written with each peer. */
const peerPrograms: Readonly<Record<string, Record<string, string>>> = {
  "traverse + arrays + firstError": {
    "fp-ts": `import { traverseArray } from "fp-ts/es6/Either"; traverseArray(f)(source);`,
    Effect: `import { all } from "effect/Result"; all(source.map(f));`,
    neverthrow: `import { Result } from "neverthrow"; Result.combine(source.map(f));`,
  },
  "traverse + maps + concurrently": {
    "p-map": `import pMap from "p-map";
      new Map(await pMap(source, async ([key, value]) => [key, await f(value)], { concurrency: 8 }));`,
    Effect: `import { forEach, promise, runPromise } from "effect/Effect";
      new Map(await runPromise(forEach(source, ([key, value]) => promise(async () => [key, await f(value)]), { concurrency: 8 })));`,
    async: `import mapLimit from "async/mapLimit.js";
      new Map(await mapLimit(source, 8, async ([key, value]) => [key, await f(value)]));`,
    Bluebird: `import Bluebird from "bluebird";
      new Map(await Bluebird.map(source, async ([key, value]) => [key, await f(value)], { concurrency: 8 }));`,
  },
  mapAsync: { "p-map": `import pMap from "p-map"; pMap(source, f, { concurrency: 8 });` },
  limiter: {
    "p-limit": `import pLimit from "p-limit"; pLimit(8)(f);`,
    "p-queue": `import PQueue from "p-queue"; new PQueue({ concurrency: 8 }).add(f);`,
    bottleneck: `import Bottleneck from "bottleneck/light.js"; new Bottleneck({ maxConcurrent: 8 }).schedule(f);`,
  },
};

/** Bundle sizes beside the peers', and the compiler's cost. */
export function footprintTables(): string {
  const here = fileURLToPath(new URL("..", import.meta.url));
  const rows = sizeBudgets.map(({ name, program, ceiling }) => [
    name,
    grouped(gzippedSize(program)),
    grouped(ceiling),
    Object.entries(peerPrograms[name] ?? {})
      .map(([peer, source]) => `${peer} ${grouped(gzippedSize(source, here))}`)
      .join(", "),
  ]);
  const compiler = ["200 varied calls", grouped(instantiations()), grouped(INSTANTIATION_BUDGET)];
  return `${table(["Program", "Bytes", "Ceiling", "Peers"], rows)}\n\n${table(["File", "Type instantiations", "Budget"], [compiler])}`;
}
