import { byBatch, byKey, byKeys, byOrder, bySeed, type Label } from "./labels.js";
import type { Callback, Recorder } from "./recorder.js";
import {
  changingArgument,
  oncePerLoader,
  type Position,
  type Wrap,
  wrappingArgument,
  wrappingHandlers,
  wrappingTries,
} from "./wrapping.js";

/** The exports of an entry point. */
export type Module = Readonly<Record<string, unknown>>;

/**
 * The operations whose callbacks get bars, with the callback's position among their arguments. One whose shape is
 * optional has two, and its callback is at the last that holds a function.
 */
const OPERATIONS: readonly (readonly [position: Position, label: Label, names: readonly string[]])[] = [
  [[1, 2], byKey(1), ["mapAsync", "mapSettled", "forEachAsync", "filterAsync", "filterMapAsync"]],
  [[1, 2], byKey(1), ["findAsync", "existsAsync", "everyAsync", "stream", "streamFilterMap"]],
  [1, bySeed, ["crawl"]],
  [2, byBatch, ["traverseBatched"]],
  [2, byKey(1), ["map", "forEach", "filter", "exclude", "filterMap", "partition", "partitionMap"]],
  [2, byKey(2), ["foldUp", "foldUpAsync"]],
  [3, byKey(1), ["traverse", "traverseVoid", "traverseTap", "traverseFilter", "traverseNonEmpty", "flatTraverse"]],
  [3, byKey(1), ["filterA", "findM", "existsM", "everyM", "oneOfMap"]],
  [4, byKey(1), ["foldMapM"]],
  [4, byKey(2), ["foldM", "foldUntilM", "mapAccumM"]],
];

/** What the limiters' `run` was at first, and the recorder that it reports to now. */
let jobs: { readonly run: Callback; readonly record: Recorder } | undefined;

/** Changes the limiters' prototype, since Wend itself makes the limiter of each callback's context. */
function recordJobs(prototype: { run: Callback }, record: Recorder): void {
  if (jobs?.record === record) return;
  jobs = { run: jobs?.run ?? prototype.run, record };
  prototype.run = wrappingArgument(jobs.run, 0, record("limiter.run", byOrder));
}

/** The wrapper of loaders for each recorder. `wend` and `wend/populate` must share it. */
const loaderWraps: WeakMap<Recorder, Wrap> = new WeakMap();

function loaderWrapOf(record: Recorder): Wrap {
  const wrap = loaderWraps.get(record) ?? oncePerLoader(({ name }) => record(name || "loader", byKeys));
  loaderWraps.set(record, wrap);
  return wrap;
}

/** A copy of an entry point whose operations record their callbacks. Names that it lacks are passed over. */
export function instrument(module: Module, record: Recorder): Module {
  const copy = { ...module };
  const replace = (name: string, change: (original: Callback) => Callback): void => {
    if (typeof module[name] === "function") copy[name] = change(module[name] as Callback);
  };
  for (const [position, label, names] of OPERATIONS) {
    for (const name of names) {
      replace(name, (original) => wrappingArgument(original, position, (callback) => record(name, label)(callback)));
    }
  }
  for (const name of ["rewrite", "rewriteAsync"]) {
    replace(name, (original) => wrappingHandlers(original, (handler) => record(handler, byKey(1))));
  }
  replace("lookUp", (original) => changingArgument(original, [0, 1], loaderWrapOf(record)));
  replace("batched", (original) => changingArgument(original, 0, loaderWrapOf(record)));
  replace("retrying", (original) => wrappingTries(original, record("retrying", byOrder)));
  replace("task", (original) => wrappingArgument(original, 0, record("task", byOrder)));
  replace("limiter", (original) => (...parameters) => {
    const limiter = original(...parameters) as object;
    recordJobs(Object.getPrototypeOf(limiter), record);
    return limiter;
  });
  return copy;
}
