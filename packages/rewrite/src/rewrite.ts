import type { AsyncOptions, OptionsFor } from "@wend/async";
import type { CallOptions } from "@wend/async/internal";
import type { Fitting, Traversable } from "@wend/core";
import type { Skip } from "./answers.js";
import { layoutOf } from "./layout.js";
import type { NodePlace } from "./place.js";
import { Rewriting } from "./rewriting.js";
import { runAsync } from "./run-async.js";
import { runSync } from "./run-sync.js";
import type { Callbacks, Refusing } from "./types/callbacks.js";
import type { NodeIn, Roots, ShapeOfNodes } from "./types/nodes.js";
import type { Rewritten } from "./types/rewritten.js";

/**
 * Gives a tree with nodes replaced, removed or spliced in. `shape` says what the nodes are: `nodes(key)`,
 * `anywhere(...)` or `trees`. The source is not changed, and what did not change is shared with it. Under `nodes`
 * and `trees` it may be a list of roots, which can be removed or become several.
 *
 * `enter` runs before a node's children, and `leave` after them, on the node with its rewritten children. One function
 * alone is `leave`. A callback answers with a replacement, a {@link splice}, or `undefined` to keep the node; `enter`
 * may also answer {@link skip}. The inside of a replacement from `enter` is walked, and the nodes that it splices in
 * are entered. Any depth is safe, and a cycle is an error.
 *
 * @example
 * interface Item { name: string; items?: Item[] }
 * const menu: Item = { name: "all", items: [{ name: "old" }, { name: "new" }] };
 * rewrite(nodes("items"), menu, (item) =>
 *   item.name === "old" ? splice() : undefined,
 * ); // => { name: "all", items: [{ name: "new" }] }
 */
export function rewrite<T extends ShapeOfNodes, S extends Roots<T>, H, E = never, L = never>(
  shape: Traversable<T, H>,
  source: Fitting<T, S>,
  callbacks: Callbacks<T, S, E, L, "sync"> &
    Refusing<E | L, PromiseLike<unknown>, "a promise needs rewriteAsync"> &
    Refusing<L, Skip, "skip is an answer of enter">,
): Rewritten<T, S, E | L>;
export function rewrite(shape: unknown, source: unknown, handlers: unknown, surplus?: unknown): unknown {
  return runSync(new Rewriting(layoutOf(shape), source, handlers), "rewriteAsync", surplus);
}

/**
 * {@link rewrite} with callbacks that may give promises. One limit covers the tree, a parent holds no slot while it
 * waits for its children, and no level waits for another. A callback that answers at once costs no turn of the event
 * loop. The tree is read as the work goes on, so it must not change meanwhile. An array that grows or shrinks while it
 * is being walked is an error.
 *
 * An `enter` that never ends, as for a file that includes itself, is an error after 1,000 replacements in a row. To
 * find that before the memory fills, callbacks run one at a time for a while when hundreds are pending and `enter`
 * keeps bringing in new nodes.
 *
 * @example
 * interface Page { url: string; title?: string; pages?: Page[] }
 * const titleOf = async (url: string) => url.toUpperCase();
 * const site: Page = { url: "a", pages: [{ url: "b" }] };
 * const titled = await rewriteAsync(
 *   nodes("pages"),
 *   site,
 *   async (page) => ({ ...page, title: await titleOf(page.url) }),
 *   { concurrency: 4 },
 * );
 * titled.pages; // => [{ url: "b", title: "B" }]
 */
export function rewriteAsync<T extends ShapeOfNodes, S extends Roots<T>, H, E = never, L = never>(
  shape: Traversable<T, H>,
  source: Fitting<T, S>,
  callbacks: Callbacks<T, S, E, L, "async"> & Refusing<Awaited<L>, Skip, "skip is an answer of enter">,
  options?: OptionsFor<AsyncOptions, NodeIn<T, S>, NodePlace<NodeIn<T, S>>>,
): Promise<Rewritten<T, S, Awaited<E | L>>>;
export function rewriteAsync(shape: unknown, source: unknown, handlers: unknown, options?: unknown): Promise<unknown> {
  return runAsync(() => new Rewriting(layoutOf(shape), source, handlers), options as CallOptions | undefined);
}
