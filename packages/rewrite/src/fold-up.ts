import type { AsyncContext, AsyncOptions, OptionsFor } from "@wend/async";
import type { CallOptions } from "@wend/async/internal";
import type { Fitting, Traversable } from "@wend/core";
import { Folding } from "./folding.js";
import { layoutOf } from "./layout.js";
import type { NodePlace } from "./place.js";
import { runAsync } from "./run-async.js";
import { runSync } from "./run-sync.js";
import type { Refusing } from "./types/callbacks.js";
import type { Folded, NodeIn, Roots, ShapeOfNodes } from "./types/nodes.js";

/**
 * Folds a tree from its leaves, and gives the root's result. `f` gets each node with its children's results, in order.
 * `shape` is as in {@link rewrite}, and under `anywhere` the root must match. A list of roots gives a result for each.
 * Any depth is safe, and a cycle is an error. Annotate `children` to say what the results are.
 *
 * @example
 * interface Entry { size: number; entries?: Entry[] }
 * const folder: Entry = { size: 1, entries: [{ size: 2 }, { size: 4 }] };
 * foldUp(nodes("entries"), folder, (entry, sizes: number[]) =>
 *   sizes.reduce((a, b) => a + b, entry.size),
 * ); // => 7
 */
export function foldUp<T extends ShapeOfNodes, S extends Roots<T>, H, R>(
  shape: Traversable<T, H>,
  source: Fitting<T, S>,
  f: ((node: NodeIn<T, S>, children: R[], place: NodePlace<NodeIn<T, S>>) => R) &
    Refusing<R, PromiseLike<unknown>, "a promise needs foldUpAsync">,
): Folded<T, S, R>;
export function foldUp(shape: unknown, source: unknown, f: unknown, surplus?: unknown): unknown {
  return runSync(new Folding(layoutOf(shape), source, f), "foldUpAsync", surplus);
}

/**
 * {@link foldUp} with a callback that may give a promise. A node's callback can start as soon as its own children have
 * their results, under one limit for the tree. The tree is read as the work goes on, so it must not change meanwhile.
 *
 * @example
 * interface Job { name: string; needs?: Job[] }
 * const app: Job = { name: "app", needs: [{ name: "a" }, { name: "b" }] };
 * const build = async (job: Job, built: string[]) => `${job.name}(${built})`;
 * await foldUpAsync(nodes("needs"), app, build, { concurrency: 2 });
 * // => "app(a(),b())"
 */
export function foldUpAsync<T extends ShapeOfNodes, S extends Roots<T>, H, R>(
  shape: Traversable<T, H>,
  source: Fitting<T, S>,
  f: (node: NodeIn<T, S>, children: R[], place: NodePlace<NodeIn<T, S>>, context: AsyncContext) => R | PromiseLike<R>,
  options?: OptionsFor<AsyncOptions, NodeIn<T, S>, NodePlace<NodeIn<T, S>>>,
): Promise<Folded<T, S, R>>;
export function foldUpAsync(shape: unknown, source: unknown, f: unknown, options?: unknown): Promise<unknown> {
  return runAsync(() => new Folding(layoutOf(shape), source, f), options as CallOptions | undefined);
}
