import { type Contents, defineTraversable, type Shape, type Traversable } from "@wend/core";
import { MismatchError } from "@wend/kernel";

/** @internal A foreign container's own operations. `each` goes in the order of its `traverse`, and `map` in any. */
export interface Operations {
  map(source: unknown, f: (element: unknown) => unknown): unknown;
  each(source: unknown, visit: (element: unknown, key?: unknown) => void): void;
  readonly keyed?: boolean;
}

interface Box {
  readonly element: unknown;
  position?: number;
}

/**
 * @internal Opens a container by mapping each element to a box, and numbering the boxes in a fold. That takes linear
 * time, where a classic `traverse` often copies an array for each element.
 */
export function mappedShape({ map, each, keyed }: Operations): Traversable {
  return defineTraversable<Shape>({
    open(source: unknown): Contents {
      let unseen = 0;
      const boxes = map(source, (element): Box => {
        unseen++;
        return { element };
      });
      const elements: unknown[] = [];
      const keys: unknown[] = [];
      each(boxes, (box, key) => {
        (box as Box).position = elements.push((box as Box).element) - 1;
        if (keyed) keys.push(key);
        unseen--;
      });
      if (unseen) throw new MismatchError("a container whose map and reduce visit the same elements", source);
      return {
        elements,
        keys: keyed ? keys : undefined,
        rebuild: (values) => map(boxes, (box) => values[(box as Box).position as number]),
      };
    },
  });
}
