export { concurrently, type PromiseEffect } from "./concurrently.js";
export type { AsyncContext, AsyncOptions, Progress } from "./options.js";
export { type SequentialOptions, sequentially } from "./sequentially.js";
