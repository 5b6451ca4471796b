import type { Limiter } from "@wend/async";
import { onAbort } from "@wend/async/internal";
import { NO_ROW, standInFor } from "../matching/matcher.js";
import type { Settings } from "./check-batched.js";
import type { SharedCall } from "./shared-call.js";

/** @internal One call of a batched function. */
export interface Caller {
  readonly resolve: (value: unknown) => void;
  readonly reject: (reason: unknown) => void;
  /** Set if the caller is inside a limiter's callback. Through it, the loader's call may borrow that callback's slot. */
  readonly nested: Limiter | undefined;
  stopListening?: () => void;
  hasLeft?: true;
}

/** @internal The path of a mistake in a batched call, which has no data around its key. */
export const noPath = (): [] => [];

/** @internal One key, with the callers that wait for its row. Under `cache`, it then keeps the row. */
export class KeyRequest {
  readonly key: unknown;
  readonly #settings: Settings;
  /** Takes it out of the cache. */
  readonly #onFailure: (request: KeyRequest) => void;
  /** It is `undefined` once the row has come. */
  #callers: Caller[] | undefined = [];
  #call: SharedCall | undefined;
  #row: unknown;

  constructor(key: unknown, settings: Settings, onFailure: (request: KeyRequest) => void) {
    this.key = key;
    this.#settings = settings;
    this.#onFailure = onFailure;
  }

  get isWanted(): boolean {
    return this.#callers?.some(({ hasLeft }) => !hasLeft) === true;
  }

  addCaller(caller: Caller, signal: AbortSignal | undefined): void {
    if (!this.#callers) {
      this.#answer(caller);
      return;
    }
    this.#callers.push(caller);
    if (signal) caller.stopListening = onAbort(signal, (reason) => this.#removeCaller(caller, reason));
    this.#call?.addCaller();
    if (caller.nested) this.#call?.requestSlot(caller.nested);
  }

  /** Says which call of the loader asks for the key. It adds to `lenders` the limiters of callers that have a slot. */
  join(call: SharedCall, lenders: Limiter[]): void {
    this.#call = call;
    for (const { hasLeft, nested } of this.#callers ?? []) {
      if (hasLeft) continue;
      call.addCaller();
      if (nested) lenders.push(nested);
    }
  }

  resolve(row: unknown): void {
    this.#row = row;
    for (const caller of this.#takeCallers()) if (!caller.hasLeft) this.#answer(caller);
  }

  reject(reason: unknown): void {
    this.#onFailure(this);
    for (const caller of this.#takeCallers()) caller.reject(reason);
  }

  #takeCallers(): Caller[] {
    const callers = this.#callers ?? [];
    this.#callers = undefined;
    this.#call = undefined;
    for (const { stopListening } of callers) stopListening?.();
    return callers;
  }

  #removeCaller(caller: Caller, reason: unknown): void {
    caller.hasLeft = true;
    caller.stopListening?.();
    caller.reject(reason);
    this.#call?.removeCaller(caller.nested, reason);
  }

  /** Each caller gets an array or a stand-in of its own. */
  #answer({ resolve, reject }: Caller): void {
    const { many, missing } = this.#settings;
    const row = this.#row;
    try {
      if (row === NO_ROW && missing) resolve(standInFor(this.key, missing, noPath));
      else resolve(many ? (row as unknown[]).slice() : row);
    } catch (error) {
      this.#onFailure(this);
      reject(error);
    }
  }
}
