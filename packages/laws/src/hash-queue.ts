import { HashQueue } from "@wend/hash-queue";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";

/** HashQueues. A key that is drawn twice keeps its first value. */
export function arbitraryHashQueue<K, V>(key: Arbitrary<K>, value: Arbitrary<V>): Arbitrary<HashQueue<K, V>> {
  return fc.array(fc.tuple(key, value)).map((entries) => {
    const queue = new HashQueue<K, V>();
    for (const entry of entries) queue.enqueueBack(...entry);
    return queue;
  });
}

// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export { HashQueue } from "@wend/hash-queue";
