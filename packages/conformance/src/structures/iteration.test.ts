import { bindShape } from "@wend/container";
import { foldRightLazy } from "@wend/core";
import { HashQueue, hashQueues } from "@wend/hash-queue";
import { MutationError } from "@wend/kernel";
import { LinkedQueue, queues } from "@wend/queue";
import { describe, expect, test } from "vitest";

const other = LinkedQueue.of(9);

describe.each([
  {
    shape: queues,
    make() {
      // Already in use, so that its next steps would take the fast way.
      const queue = LinkedQueue.of(0, 1, 2, 3, 4);
      queue.dequeue();
      return queue;
    },
    changes: [
      (q) => q.enqueue(3),
      (q) => q.enqueueAll([3]),
      (q) => q.dequeue(),
      (q) => q.clear(),
      (q) => q.drain(String),
      (q) => q.filterInPlace(() => false),
      (q) => q.transferTo(new LinkedQueue()),
      (q) => other.copy().transferTo(q),
    ],
  },
  {
    shape: hashQueues,
    make: () =>
      HashQueue.from([
        ["a", 1],
        ["b", 2],
      ]),
    changes: [
      (q) => q.enqueueFront("c", 3),
      (q) => q.dequeueBack(),
      (q) => q.lookupAndMoveToBack("a"),
      (q) => q.replace("a", 0),
      (q) => q.remove("a"),
      (q) => q.dropFront(),
      (q) => q.dequeueAll(String),
      (q) => q.clear(),
    ],
  },
])("queue $#", ({ shape, make, changes }) => {
  const Q = bindShape(shape);
  const iterations = [
    (q, f) => Q.foldLeft(q, 0, f),
    (q, f) => Q.foldRight(q, 0, f),
    (q, f) => foldRightLazy(shape, q, 0, f),
    (q, f) => Q.scanLeft(q, 0, f),
    (q, f) => Q.exists(q, () => Q.size(q) && f()),
    Q.find,
    Q.map,
    Q.filter,
    Q.partition,
  ];

  test.each(changes)(
    "change %# throws during a callback iteration, before changing anything, and works afterwards",
    (change) => {
      for (const iterate of iterations) {
        const queue = make();
        expect(() => iterate(queue, () => change(queue))).toThrow(MutationError);
        expect(queue).toEqual(make());
        Q.find(queue, () => true);
        change(queue);
        expect(queue).not.toEqual(make());
      }
    },
  );

  test.each(changes)(
    "change %# makes an iterator throw at its next step, and an abandoned one locks nothing",
    (change) => {
      const queue = make();
      const iterator = queue[Symbol.iterator]();
      iterator.next();
      change(queue);
      expect(() => iterator.next()).toThrow("was changed while it was being iterated");
    },
  );
});
