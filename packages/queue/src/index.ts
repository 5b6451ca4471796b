export { LinkedQueue } from "./linked-queue.js";
export type * from "./mentioned.js";
export { type QueueShape, queues } from "./queues.js";
