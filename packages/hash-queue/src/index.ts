export { HashQueue } from "./hash-queue.js";
export { type HashQueueShape, hashQueues } from "./hash-queues.js";
export type * from "./mentioned.js";
