import type { Buildable, Shape } from "@wend/core";
import { shapeOfStructure } from "@wend/kernel/internal";
import { LinkedQueue } from "./linked-queue.js";

/** The types of {@link queues}. */
export interface QueueShape extends Shape {
  Accepts: Iterable<unknown> & { readonly [Symbol.toStringTag]: "LinkedQueue" };
  Element: this["Source"] extends Iterable<infer A> ? A : never;
  Key: number;
  Rebuilt: LinkedQueue<this["Item"]>;
}

/**
 * The values of a LinkedQueue, front first. The key is the position.
 *
 * @example
 * map(queues, LinkedQueue.of(1, 2), (n) => n * 10); // => LinkedQueue.of(10, 20)
 */
export const queues: Buildable<QueueShape> = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ shapeOfStructure("LinkedQueue"),
  {
    build: (values: unknown[]) => new LinkedQueue(values),
  },
);
