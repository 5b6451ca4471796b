import { LinkedQueue } from "@wend/queue";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";

/** LinkedQueues, some of which have already been dequeued from. */
export function arbitraryLinkedQueue<A>(value: Arbitrary<A>): Arbitrary<LinkedQueue<A>> {
  return fc.tuple(fc.array(value), fc.array(value)).map(([gone, values]) => {
    const queue = LinkedQueue.from([...gone, ...values]);
    while (queue.size > values.length) queue.dequeue();
    return queue;
  });
}

// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export { LinkedQueue } from "@wend/queue";
