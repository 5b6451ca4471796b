import type { Supply } from "@wend/core";
import { checkCallback, observe } from "@wend/core/internal";
import { MismatchError, type Path } from "@wend/kernel";
import type { Tree } from "@wend/tree";
import { checkOptions } from "../scheduler/check-options.js";
import type { AsyncContext, AsyncOptions } from "../scheduler/options.js";
import { schedule } from "../scheduler/schedule.js";
import { type Dedupe, dedupeKey, dedupeRule } from "./dedupe.js";

/** The options of {@link crawl}. The `total` of its progress is the number of seeds found so far. */
export interface CrawlOptions<Seed = unknown> extends AsyncOptions {
  /**
   * Leaves out a seed that was already found, so a graph with cycles ends. `true` compares as a Map compares keys, and a
   * function gives the key to compare by. A seed goes to the first of its parents to finish.
   */
  readonly dedupe?: Dedupe<Seed>;
}

/** What a seed expands to: its node's value, and the seeds of its children. */
export interface Expansion<Seed, A> {
  readonly value: A;
  readonly children: readonly Seed[];
}

/** A seed that has been found. Its node is in the tree already, and is filled in when it has been expanded. */
interface Found {
  readonly seed: unknown;
  readonly depth: number;
  readonly node: { value: unknown; children: unknown[] };
  readonly parent: Found | undefined;
}

function foundUnder(parent: Found | undefined, seed: unknown): Found {
  const node = { value: undefined, children: [] };
  parent?.node.children.push(node);
  return { seed, depth: parent ? parent.depth + 1 : 0, node, parent };
}

function pathOf(found: Found): Path {
  const steps: unknown[] = [];
  for (let at = found; at.parent; at = at.parent) steps.push(at.parent.node.children.indexOf(at.node), "children");
  return steps.reverse();
}

function checkExpansion(answer: unknown, found: Found): Expansion<unknown, unknown> {
  const expansion = answer as Expansion<unknown, unknown>;
  if (Array.isArray(expansion?.children) && "value" in expansion) return expansion;
  throw new MismatchError("a `value` and an array of seeds as `children`", answer, pathOf(found));
}

/**
 * Grows a tree whose nodes are found as the work goes: folders, pages, dependencies. `expand` gives a seed's value and
 * the seeds of its children, which keep that order. One limit covers every depth, and no level waits for the one above.
 *
 * @example
 * const needs: Record<string, string[]> = { app: ["ui", "db"], ui: ["app"], db: [] };
 * const tree = await crawl("app", async (name) => ({ value: name, children: needs[name] ?? [] }), { concurrency: 4, dedupe: true });
 * toArray(trees, tree); // => ["app", "ui", "db"]
 */
export function crawl<Seed, A>(
  root: Seed,
  expand: (seed: Seed, depth: number, context: AsyncContext) => Expansion<Seed, A> | PromiseLike<Expansion<Seed, A>>,
  options?: CrawlOptions<NoInfer<Seed>>,
): Promise<Tree<A>>;
export async function crawl(
  root: unknown,
  expand: (seed: unknown, depth: number, context: AsyncContext) => unknown,
  options: CrawlOptions = {},
): Promise<unknown> {
  checkCallback(expand, "the order is root, callback, options");
  checkOptions(options, { dedupe: dedupeRule });
  const { dedupe } = options;
  const seen = new Set<unknown>();
  const found: Found[] = [];
  const add = (parent: Found | undefined, seed: unknown): void => {
    observe(seed);
    const isNew = !dedupe || seen.size < seen.add(dedupeKey(dedupe, seed)).size;
    if (isNew) supply.total = found.push(foundUnder(parent, seed));
  };
  const supply: Supply & { total: number } = {
    total: 0,
    has: (index) => index < found.length,
    start(index: number, context: unknown): unknown {
      const { seed, depth } = found[index] as Found;
      return expand(seed, depth, context as AsyncContext);
    },
    accept(index: number, answer: unknown): void {
      const parent = found[index] as Found;
      const { value, children } = checkExpansion(answer, parent);
      parent.node.value = value;
      for (const seed of children) add(parent, seed);
    },
  };
  add(undefined, root);
  await schedule(supply, options);
  return found[0]?.node;
}
