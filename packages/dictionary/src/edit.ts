import { type Compare, childOf, FEWEST, greatestKey, MOST, type Node, node, search } from "./node.js";

// An edit copies the nodes on one path from the root, and shares every other node with the tree before it.

// The built-in copies keep an array of numbers unboxed. A loop shared by keys and values would not, and each
// comparison of a timestamp would then miss the cache.
function replaced(list: readonly unknown[], index: number, value: unknown): readonly unknown[] {
  return Object.is(list[index], value) ? list : list.toSpliced(index, 1, value);
}

/** A node as it is, or in two halves if it is too full. */
function fitted(whole: Node): Node[] {
  const { height, keys, items } = whole;
  if (keys.length <= MOST) return [whole];
  const half = keys.length >>> 1;
  return [node(height, keys.slice(0, half), items.slice(0, half)), node(height, keys.slice(half), items.slice(half))];
}

/** A branch with one child changed, which is split or joined with a neighbour if it has to be. */
function withChild(parent: Node, index: number, child: Node): Node {
  const { height, keys, items } = parent;
  const old = childOf(parent, index);
  if (child === old) return parent;
  const size = parent.size - old.size + child.size;
  const width = child.keys.length;
  if (width >= FEWEST && width <= MOST)
    return node(height, replaced(keys, index, greatestKey(child)), replaced(items, index, child), size);
  let from = index;
  let whole = child;
  if (width < FEWEST) {
    from = Math.max(0, index - 1);
    const [left, right] = index ? [childOf(parent, from), child] : [child, childOf(parent, 1)];
    whole = node(child.height, [...left.keys, ...right.keys], [...left.items, ...right.items]);
  }
  const to = from + (width < FEWEST ? 2 : 1);
  const children = [...items.slice(0, from), ...fitted(whole), ...items.slice(to)] as Node[];
  return node(height, children.map(greatestKey), children, size);
}

function setBelow(part: Node, key: unknown, value: unknown, compare: Compare): Node {
  const { height, keys, items } = part;
  const found = search(keys, key, compare);
  if (height) {
    const index = found >= 0 ? found : Math.min(~found, keys.length - 1);
    return withChild(part, index, setBelow(childOf(part, index), key, value, compare));
  }
  if (found < 0) return node(0, keys.toSpliced(~found, 0, key), items.toSpliced(~found, 0, value));
  return Object.is(items[found], value) ? part : node(0, keys, replaced(items, found, value));
}

/** @internal The tree with `key` set. It is the same tree if that changes nothing. */
export function setIn(root: Node, key: unknown, value: unknown, compare: Compare): Node {
  const changed = setBelow(root, key, value, compare);
  if (changed.keys.length <= MOST) return changed;
  const halves = fitted(changed);
  return node(changed.height + 1, halves.map(greatestKey), halves);
}

function removeBelow(part: Node, key: unknown, compare: Compare): Node {
  const { height, keys, items } = part;
  const found = search(keys, key, compare);
  if (!height) return found < 0 ? part : node(0, keys.toSpliced(found, 1), items.toSpliced(found, 1));
  const index = found >= 0 ? found : ~found;
  return index === keys.length ? part : withChild(part, index, removeBelow(childOf(part, index), key, compare));
}

/** @internal The tree without `key`. It is the same tree if the key is not there. */
export function removeFrom(root: Node, key: unknown, compare: Compare): Node {
  const changed = removeBelow(root, key, compare);
  return changed.height && changed.keys.length === 1 ? childOf(changed, 0) : changed;
}
