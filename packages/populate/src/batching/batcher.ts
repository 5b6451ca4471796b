import type { AsyncContext, Limiter } from "@wend/async";
import { callForLater, Distinct, KeyMap, reasonOf } from "@wend/async/internal";
import { isNoKey, NO_ROW, noPath, standInFor } from "../matching/matcher.js";
import { Batch } from "./batch.js";
import type { Settings } from "./check-batched.js";
import { type KeyRequest, waitForRow } from "./key-request.js";
import { unlocated } from "./unlocated.js";

/** @internal The state of one batched function: the batch that is gathering keys, and the cache. */
export class Batcher {
  readonly #settings: Settings;
  #gathering: Batch | undefined;
  #cache: Distinct<KeyRequest> | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.forgetAll();
  }

  load(key: unknown, context: AsyncContext | undefined): Promise<unknown> {
    const { limiter } = this.#settings;
    const signal = context?.signal;
    return limiter
      ? callForLater(limiter, context, this.#load.bind(this, key, signal))
      : this.#load(key, signal, undefined);
  }

  forget(key: unknown): void {
    if (!isNoKey(key, this.#settings)) this.#cache?.delete(key);
  }

  forgetAll(): void {
    const { cache, dedupe } = this.#settings;
    this.#cache = cache ? new Distinct(dedupe, new KeyMap()) : undefined;
  }

  #load(key: unknown, signal: AbortSignal | undefined, lender: Limiter | undefined): Promise<unknown> {
    const settings = this.#settings;
    try {
      if (signal?.aborted) throw reasonOf(signal);
      if (isNoKey(key, settings)) return Promise.resolve(null);
      const request = this.#cache?.getOrAdd(key, this.#requestFor) ?? this.#requestFor(key);
      const row = waitForRow(request, signal, lender);
      return settings.many || settings.missing ? row.then(this.#ownValue.bind(this, request)) : row;
    } catch (error) {
      return Promise.reject(unlocated(error));
    }
  }

  /** Each caller gets its own copy of the rows under `many`, or its own value from `missing`. */
  #ownValue(request: KeyRequest, row: unknown): unknown {
    const { missing } = this.#settings;
    if (!missing) return (row as unknown[]).slice();
    try {
      return row === NO_ROW ? standInFor(request.key, missing, noPath) : row;
    } catch (error) {
      this.#uncache(request);
      throw unlocated(error);
    }
  }

  readonly #requestFor = (key: unknown): KeyRequest => {
    this.#gathering ??= new Batch(this.#settings, this.#uncache, this.#onSent);
    return this.#gathering.requestFor(key);
  };

  readonly #onSent = (): void => {
    this.#gathering = undefined;
  };

  /** After a `forget`, the cache may have a newer request for the key, which stays. */
  readonly #uncache = (request: KeyRequest): void => {
    if (this.#cache?.get(request.key) === request) this.#cache.delete(request.key);
  };
}
