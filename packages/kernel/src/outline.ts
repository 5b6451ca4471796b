// An outline is a tree's shape without its values: the number of children of each node, in pre-order.

/** Takes the top `count` values off a stack. Building from an outline's end leaves a node's first child uppermost. */
export function popChildren(stack: unknown[], count: number): unknown[] {
  const children: unknown[] = new Array(count);
  for (let slot = 0; slot < count; slot++) children[slot] = stack.pop();
  return children;
}

/**
 * Gives the way from the root to any node of an outline, as `[node, slot]` for each step down. It does no work until it
 * is first asked, since only an element that failed needs its path.
 */
export function routesIn(outline: readonly number[]): (node: number) => [node: number, slot: number][] {
  const parents: number[] = [];
  const slots: number[] = [];
  const link = (): void => {
    const filled = outline.map(() => 0);
    for (let node = 0; node < outline.length; node++) {
      let parent = node - 1;
      while (parent >= 0 && (filled[parent] as number) >= (outline[parent] as number))
        parent = parents[parent] as number;
      parents.push(parent);
      slots.push(parent < 0 ? 0 : (filled[parent] as number)++);
    }
  };
  return (node) => {
    if (!parents.length) link();
    const route: [number, number][] = [];
    for (let at = node; at > 0; at = parents[at] as number) route.push([parents[at] as number, slots[at] as number]);
    return route.reverse();
  };
}
