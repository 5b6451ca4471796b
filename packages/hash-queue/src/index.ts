export { HashQueue } from "./hash-queue.js";
export { type HashQueueShape, hashQueues } from "./hash-queues.js";
