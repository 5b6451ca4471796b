import { Zipper } from "@wend/zipper";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";

/** Zippers with the cursor anywhere. If `mark` is given, some values are marked. */
export function arbitraryZipper<A, M = unknown>(value: Arbitrary<A>, mark?: Arbitrary<M>): Arbitrary<Zipper<A, M>> {
  const marks = mark ? fc.array(mark, { maxLength: 2 }) : fc.constant([]);
  return fc.tuple(fc.array(fc.tuple(value, marks)), fc.nat()).map(([cells, position]) => {
    let zipper = Zipper.from<A, M>([]);
    for (const [content, own] of cells) {
      zipper = zipper.push(content);
      for (const each of own) zipper = zipper.markOrThrow(each);
    }
    return zipper.stepOrThrow(position % (cells.length + 1));
  });
}

// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export { Zipper } from "@wend/zipper";
