import type { Supply } from "@wend/core";
import { checkCallback } from "@wend/core/internal";
import { MismatchError } from "@wend/kernel";
import type { AsyncContext, AsyncOptions, OptionsFor } from "@wend/quota";
import { checkOptions, countRule, type OptionRules, watcherOf } from "@wend/quota/internal";
import type { Tree } from "@wend/tree";
import { schedule } from "../scheduler/schedule.js";
import { CrawlGraph, type Page, pathOf } from "./crawl-graph.js";
import { type Dedupe, dedupeRule } from "./dedupe.js";

/** The options of {@link crawl}. The `total` of its progress is the number of seeds found so far. */
export interface CrawlOptions<Seed = unknown> extends AsyncOptions {
  /**
   * Leaves out a seed that was already found, so a graph with cycles ends. `true` compares as a Map compares keys, and a
   * function gives the key to compare by. A seed goes to the first of its parents to finish.
   */
  readonly dedupe?: Dedupe<Seed>;
  /**
   * Expands exactly the seeds within this many links of the root, whatever the timing. With `dedupe`, a seed then goes
   * to the first of its parents that are nearest the root. The `depth` that `expand` gets is that of the shortest route
   * known by then.
   */
  readonly maxDepth?: number | undefined;
}

/** What a seed expands to: its node's value, and the seeds of its children. */
export interface Expansion<Seed, A> {
  readonly value: A;
  readonly children: readonly Seed[];
}

const rules: OptionRules = { dedupe: dedupeRule, maxDepth: /* @__PURE__ */ countRule(/^(depthLimit|maxLevels?)$/) };

function checkExpansion(answer: unknown, page: Page): Expansion<unknown, unknown> {
  const expansion = answer as Expansion<unknown, unknown>;
  if (Array.isArray(expansion?.children) && "value" in expansion) return expansion;
  throw new MismatchError("a `value` and an array of seeds as `children`", answer, pathOf(page));
}

/**
 * Grows a tree whose nodes are found as the work goes: folders, pages, dependencies. `expand` gives a seed's value and
 * the seeds of its children, which keep that order. One limit covers every depth, and no level waits for the one above.
 *
 * @example
 * const needs: Record<string, string[]> = {
 *   app: ["ui", "db"],
 *   ui: ["app"],
 *   db: [],
 * };
 * const tree = await crawl(
 *   "app",
 *   async (name) => ({ value: name, children: needs[name] ?? [] }),
 *   { concurrency: 4, dedupe: true },
 * );
 * toArray(trees, tree); // => ["app", "ui", "db"]
 */
export function crawl<Seed, A>(
  root: Seed,
  expand: (seed: Seed, depth: number, context: AsyncContext) => Expansion<Seed, A> | PromiseLike<Expansion<Seed, A>>,
  options?: OptionsFor<CrawlOptions<NoInfer<Seed>>, Seed, number>,
): Promise<Tree<A>>;
export function crawl(root: unknown, expand: unknown, options: unknown = {}): Promise<unknown> {
  return watcherOf(options as CrawlOptions)(() => grow(root, expand as Expand, options as CrawlOptions));
}

type Expand = (seed: unknown, depth: number, context: AsyncContext) => unknown;

async function grow(root: unknown, expand: Expand, options: CrawlOptions): Promise<unknown> {
  checkCallback(expand, "the order is root, callback, options");
  checkOptions(options, rules);
  const graph = new CrawlGraph(root, options.dedupe, options.maxDepth);
  const { reached } = graph;
  const supply: Supply & { total: number } = {
    total: 1,
    has: (index) => index < reached.length,
    start(index: number, context: unknown): unknown {
      const { seed, depth } = reached[index] as Page;
      return expand(seed, depth, context as AsyncContext);
    },
    peek(index: number): readonly [unknown, number] {
      const { seed, depth } = reached[index] as Page;
      return [seed, depth];
    },
    pathOf: (index) => pathOf(reached[index] as Page),
    accept(index: number, answer: unknown): void {
      const page = reached[index] as Page;
      const { value, children } = checkExpansion(answer, page);
      graph.expanded(page, value, children);
      supply.total = reached.length;
    },
  };
  await schedule(supply, options);
  return graph.tree();
}
