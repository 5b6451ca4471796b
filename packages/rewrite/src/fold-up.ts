import type { CallOptions } from "@wend/async/internal";
import { Folding } from "./folding.js";
import { layoutOf } from "./layout.js";
import { runAsync } from "./run-async.js";
import { runSync } from "./run-sync.js";

export function foldUp(shape: unknown, source: unknown, f: unknown, surplus?: unknown): unknown {
  return runSync(new Folding(layoutOf(shape), source, f), "foldUpAsync", surplus);
}

export function foldUpAsync(shape: unknown, source: unknown, f: unknown, options?: unknown): Promise<unknown> {
  return runAsync(() => new Folding(layoutOf(shape), source, f), options as CallOptions | undefined);
}
