import { locateError } from "@wend/kernel/internal";
import type { Branch, Part } from "./part.js";
import { Trail } from "./trail.js";

function takeApart(part: Part, value: unknown, trail: Trail): Branch | undefined {
  try {
    return part.takeApart(value);
  } catch (error) {
    throw locateError(error, trail.path());
  }
}

/** @internal Goes through a value depth first, without recursion. It stops when `onElement` returns `true`. */
export function descend(
  root: Part,
  source: unknown,
  onElement: (element: unknown, parent: Branch | undefined, slot: number) => boolean | void,
  onBranch?: (branch: Branch) => void,
): void {
  const trail = new Trail();
  let part = root;
  let value = source;
  for (;;) {
    const branch = takeApart(part, value, trail);
    if (branch) {
      onBranch?.(branch);
      if (branch.size) trail.enter(value, branch);
    } else if (onElement(value, trail.parent, trail.slot)) return;

    const parent = trail.next();
    if (!parent) return;
    part = parent.partAt(trail.slot);
    value = parent.childAt(trail.slot);
  }
}
