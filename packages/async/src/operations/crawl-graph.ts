import { observe } from "@wend/core/internal";
import type { Path } from "@wend/kernel";
import type { Tree } from "@wend/tree";
import { type Dedupe, Distinct } from "./dedupe.js";

/** @internal A seed that has been found. */
export interface Page {
  readonly seed: unknown;
  /** The length of the shortest route that is known, and the last step of it. It is Infinity while that is too long. */
  depth: number;
  parent: Page | undefined;
  /** The pages that may become its children, once it has been expanded. */
  readonly links: Page[];
  readonly node: { value: unknown; children: Tree<unknown>[] };
  inTree: boolean;
}

/** @internal */
export function pathOf(page: Page): Path {
  const steps: unknown[] = [];
  for (let at = page; at.parent; at = at.parent) steps.push(at.parent.links.indexOf(at), "children");
  return steps.reverse();
}

/**
 * @internal What a crawl has found. With `maxDepth` it keeps every link, since a slow page may yet reveal a shorter
 * route to a known one, and so bring that one's links within reach.
 */
export class CrawlGraph {
  /** The pages to expand, in the order in which they came within reach. */
  readonly reached: Page[];
  readonly #known: Distinct<Page> | undefined;
  readonly #maxDepth: number | undefined;

  constructor(root: unknown, dedupe: Dedupe<unknown>, maxDepth: number | undefined) {
    this.#known = dedupe ? new Distinct(dedupe, new Map()) : undefined;
    this.#maxDepth = maxDepth;
    this.reached = [Object.assign(this.#pageOf(root), { depth: 0 })];
  }

  expanded(page: Page, value: unknown, children: readonly unknown[]): void {
    page.node.value = value;
    for (const seed of children) {
      const link = this.#pageOf(seed);
      if (link.depth !== Infinity && this.#maxDepth === undefined) continue;
      page.links.push(link);
      if (this.#shortens(page, link) && link.links.length) this.#shortenBelow(link);
    }
  }

  /** Breadth first, so that a page with several parents goes to the first of those nearest the root. */
  tree(): Tree<unknown> {
    const root = Object.assign(this.reached[0] as Page, { inTree: true });
    const placed = [root];
    for (const { node, links } of placed) {
      for (const link of links) {
        if (link.inTree || link.depth === Infinity) continue;
        link.inTree = true;
        node.children.push(link.node);
        placed.push(link);
      }
    }
    return root.node;
  }

  #pageOf(seed: unknown): Page {
    observe(seed);
    const node = { value: undefined, children: [] };
    const page: Page = { seed, depth: Infinity, parent: undefined, links: [], node, inTree: false };
    return this.#known?.getOrAdd(seed, () => page) ?? page;
  }

  /** Takes the route to `link` through `parent`, if that is the shortest so far and short enough. */
  #shortens(parent: Page, link: Page): boolean {
    const depth = parent.depth + 1;
    if (depth >= link.depth || depth > (this.#maxDepth ?? Infinity)) return false;
    if (link.depth === Infinity) this.reached.push(link);
    link.depth = depth;
    link.parent = parent;
    return true;
  }

  #shortenBelow(page: Page): void {
    const nearer = [page];
    for (const parent of nearer) for (const link of parent.links) if (this.#shortens(parent, link)) nearer.push(link);
  }
}
