import type { AsyncContext, Limiter } from "@wend/async";
import { Distinct, type Gated, KeyMap, reasonOf } from "@wend/async/internal";
import { isNoKey } from "../matching/matcher.js";
import { Batch } from "./batch.js";
import type { Settings } from "./check-batched.js";
import type { KeyRequest } from "./key-request.js";

/** @internal What stands behind a batched function: the batch that is gathering keys, and the cache. */
export class Batcher {
  readonly #settings: Settings;
  #gathering: Batch | undefined;
  #cache: Distinct<KeyRequest> | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.forgetAll();
  }

  load(key: unknown, context: AsyncContext | undefined): Promise<unknown> {
    const limiter: Gated | undefined = this.#settings.limiter;
    if (!limiter?.["~later"]) return this.#load(key, context?.signal, undefined);
    return limiter["~later"](context, (nested) => this.#load(key, context?.signal, nested));
  }

  forget(key: unknown): void {
    if (!isNoKey(key, this.#settings)) this.#cache?.delete(key);
  }

  forgetAll(): void {
    const { cache, dedupe } = this.#settings;
    this.#cache = cache ? new Distinct(dedupe, new KeyMap()) : undefined;
  }

  #load(key: unknown, signal: AbortSignal | undefined, nested: Limiter | undefined): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (signal?.aborted) throw reasonOf(signal);
      if (isNoKey(key, this.#settings)) return resolve(null);
      const request = this.#cache?.getOrAdd(key, this.#requestFor) ?? this.#requestFor(key);
      request.addCaller({ resolve, reject, nested }, signal);
    });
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
