export { concurrently, type PromiseEffect } from "./effects/concurrently.js";
export { concurrentlyUntil } from "./effects/concurrently-until.js";
export { type SequentialOptions, sequentially } from "./effects/sequentially.js";
export { type AllAwaited, type AllSettled, all, allSettled } from "./operations/all.js";
export { attempt } from "./operations/attempt.js";
export { filterAsync, type Subset } from "./operations/filter-async.js";
export { forEachAsync, mapAsync } from "./operations/map-async.js";
export { type BatchAnswers, type BatchOptions, traverseBatched } from "./operations/traverse-batched.js";
export type { AsyncContext, AsyncOptions, Progress } from "./scheduler/options.js";
export type { ItemOf, Pullable } from "./sources/iterator-of.js";
export type {
  ElementVisitor,
  Mapped,
  ReadySource,
  SameKind,
  Source,
  SourceElement,
  SourceKey,
  SourceVisitor,
} from "./sources/source.js";
export type { StreamOptions } from "./stream/pump.js";
export { stream } from "./stream/stream.js";
export { runTask } from "./task/run-task.js";
export { attemptTask, type Task, task } from "./task/task.js";
export { concurrentTasks, sequentialTasks, type TaskEffect, type TaskValue } from "./task/task-effects.js";
