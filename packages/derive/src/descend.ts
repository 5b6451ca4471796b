import { CycleError, type Path } from "@wend/kernel";
import { Ancestors, locateError } from "@wend/kernel/internal";
import type { Branch, Part } from "./part.js";

/**
 * @internal Goes through a value depth first, without recursion. It keeps its place in parallel arrays, because an
 * object for each level doubles the time, which then goes to the garbage collector.
 */
export function descend(
  root: Part,
  source: unknown,
  onElement: (element: unknown, parent: Branch | undefined, slot: number) => boolean | void,
  onBranch?: (branch: Branch) => void,
): void {
  const ancestors = new Ancestors();
  const branches: Branch[] = [];
  const slots: number[] = [];
  /** The value of each branch, or `ancestors` itself for a branch that is not among them. */
  const owners: unknown[] = [];
  const path = (): Path => branches.flatMap((branch, depth) => branch.pathTo(slots[depth] as number));
  let parent: Branch | undefined;
  let slot = 0;
  let part = root;
  let value = source;
  for (;;) {
    let branch: Branch | undefined;
    try {
      branch = part.takeApart(value);
    } catch (error) {
      throw locateError(error, path());
    }
    if (branch) onBranch?.(branch);
    else if (onElement(value, parent, slot)) return;
    if (branch?.size) {
      if (ancestors.enter(value)) owners.push(value);
      // A shape such as `nullables` has the container itself as its element, with an empty path. That is no cycle.
      else if (
        parent?.pathTo(slot).length === 0 &&
        Object.is(
          owners.findLast((owner) => owner !== ancestors),
          value,
        )
      )
        owners.push(ancestors);
      else throw new CycleError(path());
      branches.push(branch);
      slots.push(-1);
    }
    for (;;) {
      const depth = branches.length - 1;
      if (depth < 0) return;
      parent = branches[depth] as Branch;
      slot = (slots[depth] as number) + 1;
      slots[depth] = slot;
      if (slot < parent.size) break;
      branches.pop();
      slots.pop();
      if (owners.pop() !== ancestors) ancestors.leave();
    }
    part = parent.partAt(slot);
    value = parent.childAt(slot);
  }
}
