import type { CallOptions } from "@wend/async/internal";
import { layoutOf } from "./layout.js";
import { Rewriting } from "./rewriting.js";
import { runAsync } from "./run-async.js";
import { runSync } from "./run-sync.js";

export function rewrite(shape: unknown, source: unknown, handlers: unknown, surplus?: unknown): unknown {
  return runSync(new Rewriting(layoutOf(shape), source, handlers), "rewriteAsync", surplus);
}

export function rewriteAsync(shape: unknown, source: unknown, handlers: unknown, options?: unknown): Promise<unknown> {
  return runAsync(() => new Rewriting(layoutOf(shape), source, handlers), options as CallOptions | undefined);
}
