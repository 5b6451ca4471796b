export type {
  AsyncContext,
  AsyncOptions,
  Charge,
  Given,
  KeyLimits,
  Limiter,
  LimiterOptions,
  Measures,
  OptionsFor,
  Progress,
  QuotaLimiter,
  Rates,
  RollingRate,
  RunOptions,
  SharedRate,
  WithContext,
} from "@wend/quota";
export { isRetryable, limiter, type RetryOptions, reportUsage, retrying, timeLimited } from "@wend/quota";
export { concurrently, type PromiseEffect } from "./effects/concurrently.js";
export { concurrentlyUntil } from "./effects/concurrently-until.js";
export { type SequentialOptions, sequentially } from "./effects/sequentially.js";
export type * from "./mentioned.js";
export { type AllAwaited, type AllSettled, all, allSettled, type SettlingEffect } from "./operations/all.js";
export { attempt } from "./operations/attempt.js";
export { type CrawlOptions, crawl, type Expansion } from "./operations/crawl.js";
export type { Dedupe } from "./operations/dedupe.js";
export { filterAsync, filterMapAsync, type Subset } from "./operations/filter-async.js";
export { everyAsync, existsAsync, type FindOptions, findAsync } from "./operations/find-async.js";
export { forEachAsync, mapAsync } from "./operations/map-async.js";
export { mapSettled, type SettledOptions, type Skipped } from "./operations/map-settled.js";
export { partitionSettled, type SettledParts, type ShapeParts } from "./operations/partition-settled.js";
export {
  type AnswersFor,
  type BatchAnswers,
  type BatchOptions,
  type LoadMany,
  type StandIn,
  traverseBatched,
} from "./operations/traverse-batched.js";
export type { ItemOf, Pullable } from "./sources/iterator-of.js";
export type { HoldingSettled, IfShape, ShapeArgument, ShapeIn, ShapeOptions, ShapeVisitor } from "./sources/shaped.js";
export type {
  CollectionLike,
  ElementVisitor,
  IfRecord,
  MapLike,
  Mapped,
  ReadySource,
  SameKind,
  Source,
  SourceElement,
  SourceKey,
  SourceOptions,
  SourceVisitor,
  SubsetOf,
  Unchecked,
} from "./sources/source.js";
export { type BatchesOptions, batches } from "./stream/batches.js";
export type { StreamOptions } from "./stream/pump.js";
export { stream, streamFilterMap } from "./stream/stream.js";
export { runTask } from "./task/run-task.js";
export { attemptTask, type Task, task } from "./task/task.js";
export { concurrentTasks, sequentialTasks, type TaskEffect, type TaskValue } from "./task/task-effects.js";
