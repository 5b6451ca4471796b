import type { Contents, Traversable, Visit } from "@wend/core";
import { Ancestors, CycleError, locateError, type Path } from "@wend/kernel";
import type { Branch, Part } from "./part.js";

/** A branch, and where it hangs. */
interface Frame {
  readonly branch: Branch;
  readonly value: unknown;
  readonly parent: Frame | undefined;
  readonly slot: number;
  /** Whether it counts among the ancestors. */
  readonly entered: boolean;
  next: number;
}

/** The key of the element in a slot. The root has no branch. */
type KeyOf = (branch: Branch | undefined, slot: number) => unknown;

function pathOf(parent: Frame | undefined, slot: number): Path {
  const steps: Path[] = [];
  for (let frame = parent, at = slot; frame; at = frame.slot, frame = frame.parent) steps.push(frame.branch.pathTo(at));
  return steps.reverse().flat();
}

/** Goes through a value depth first, without recursion. */
function descend(
  root: Part,
  source: unknown,
  onElement: (element: unknown, parent: Frame | undefined, slot: number) => boolean | void,
  onBranch?: (branch: Branch) => void,
): void {
  const ancestors = new Ancestors();
  let frame: Frame | undefined;
  let slot = 0;
  let part = root;
  let value = source;
  for (;;) {
    let branch: Branch | undefined;
    try {
      branch = part.takeApart(value);
    } catch (error) {
      throw locateError(error, pathOf(frame, slot));
    }
    if (branch) {
      onBranch?.(branch);
      if (branch.children.length) {
        // A shape such as `nullables` has the container itself as its element, which is no cycle.
        const entered = !(frame && Object.is(frame.value, value) && !frame.branch.pathTo(slot).length);
        if (entered && !ancestors.enter(value)) throw new CycleError(pathOf(frame, slot));
        frame = { branch, value, parent: frame, slot, entered, next: 0 };
      }
    } else if (onElement(value, frame, slot)) return;
    while (frame && frame.next === frame.branch.children.length) {
      if (frame.entered) ancestors.leave();
      frame = frame.parent;
    }
    if (!frame) return;
    slot = frame.next++;
    part = frame.branch.partAt(slot);
    value = frame.branch.children[slot];
  }
}

function open(root: Part, source: unknown, keyOf: KeyOf | undefined): Contents {
  /** In pre-order: each branch, and `undefined` for each element. */
  const outline: (Branch | undefined)[] = [];
  const sizes: number[] = [];
  const elements: unknown[] = [];
  const parents: (Frame | undefined)[] = [];
  const slots: number[] = [];
  descend(
    root,
    source,
    (element, parent, slot) => {
      outline.push(undefined);
      elements.push(element);
      parents.push(parent);
      slots.push(slot);
    },
    (branch) => {
      outline.push(branch);
      sizes.push(branch.children.length);
    },
  );
  return {
    elements,
    keys: keyOf && parents.map((parent, position) => keyOf(parent?.branch, slots[position] as number)),
    path: (position) => pathOf(parents[position], slots[position] as number),
    rebuild(values: unknown[]): unknown {
      const built: unknown[] = [];
      for (let i = outline.length - 1, position = values.length, branches = sizes.length; i >= 0; i--) {
        const branch = outline[i];
        built.push(branch ? branch.build(popMany(built, sizes[--branches] as number)) : values[--position]);
      }
      return built[0];
    },
  };
}

/** Going backwards leaves a branch's children on top of the stack, the first one uppermost. */
function popMany(stack: unknown[], count: number): unknown[] {
  const taken: unknown[] = new Array(count);
  for (let i = 0; i < count; i++) taken[i] = stack.pop();
  return taken;
}

/** @internal The Traversable of a part. Without `keyOf`, keys are positions. */
export function shapeOfPart(root: Part, keyOf?: KeyOf): Traversable {
  return {
    open: (source) => open(root, source, keyOf),
    walk(source: unknown, visit: Visit): void {
      let position = 0;
      descend(root, source, (element, parent, slot) =>
        visit(element, keyOf ? keyOf(parent?.branch, slot) : position++),
      );
    },
  };
}
