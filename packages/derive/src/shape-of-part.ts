import type { Contents, Traversable, Visit } from "@wend/core";
import type { Path } from "@wend/kernel";
import { routesIn } from "@wend/kernel/internal";
import { descend } from "./descend.js";
import type { Branch, Part } from "./part.js";

/** The key of the element in a slot. The root has no branch. */
type KeyOf = (branch: Branch | undefined, slot: number) => unknown;

/** The branches in reverse pre-order. A list, because growing long arrays makes a traversal much slower. */
interface Link {
  readonly branch: Branch;
  /** How many elements come before the branch. */
  readonly position: number;
  readonly previous: Link | undefined;
}

/** Goes through every node from last to first in pre-order, given the last branch and the number of elements. */
function goBack(
  last: Link | undefined,
  count: number,
  onElement: (position: number) => void,
  onBranch: (branch: Branch) => void,
): void {
  let position = count;
  for (let link = last; ; link = link.previous) {
    for (const first = link ? link.position : 0; position > first; ) onElement(--position);
    if (!link) return;
    onBranch(link.branch);
  }
}

function pathsOf(last: Link | undefined, count: number): (position: number) => Path {
  /** In pre-order: each branch, and `undefined` for each element. */
  const nodes: (Branch | undefined)[] = [];
  goBack(
    last,
    count,
    () => nodes.push(undefined),
    (branch) => nodes.push(branch),
  );
  const routeTo = routesIn(nodes.reverse().map((branch) => branch?.size ?? 0));
  const places = [...nodes.keys()].filter((node) => !nodes[node]);
  return (position) =>
    routeTo(places[position] as number).flatMap(([node, slot]) => (nodes[node] as Branch).pathTo(slot));
}

function open(root: Part, source: unknown, keyOf: KeyOf | undefined): Contents {
  const elements: unknown[] = [];
  const keys: unknown[] | undefined = keyOf && [];
  let last: Link | undefined;
  descend(
    root,
    source,
    (element, parent, slot) => {
      elements.push(element);
      keys?.push(keyOf?.(parent, slot));
    },
    (branch) => {
      last = { branch, position: elements.length, previous: last };
    },
  );
  const count = elements.length;
  let pathTo: ((position: number) => Path) | undefined;
  return {
    elements,
    keys,
    path(position: number): Path {
      pathTo ??= pathsOf(last, count);
      return pathTo(position);
    },
    rebuild(values: unknown[]): unknown {
      const built: unknown[] = [];
      goBack(
        last,
        count,
        (position) => built.push(values[position]),
        (branch) => built.push(branch.build(built)),
      );
      return built[0];
    },
  };
}

/** @internal The Traversable of a part. Without `keyOf`, keys are positions. */
export function shapeOfPart(root: Part, keyOf?: KeyOf): Traversable {
  return {
    open: (source) => open(root, source, keyOf),
    walk(source: unknown, visit: Visit): void {
      let position = 0;
      descend(root, source, (element, parent, slot) => visit(element, keyOf ? keyOf(parent, slot) : position++));
    },
  };
}
