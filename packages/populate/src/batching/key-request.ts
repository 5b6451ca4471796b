import type { Limiter } from "@wend/async";
import { onAbort } from "@wend/async/internal";
import type { Wanted } from "../matching/queries.js";
import type { SharedCall } from "./shared-call.js";

/** @internal One key, and the promise of its row, which all its callers share. */
export interface KeyRequest extends Wanted {
  readonly row: Promise<unknown>;
  readonly resolve: (row: unknown) => void;
  /** The loader's call that asks for it, while that is under way. */
  call: SharedCall | undefined;
  /** How many callers wait for it. */
  callers: number;
  /** The limiters through which those callers lend their slots. */
  lenders: Set<Limiter> | undefined;
}

let lastResolve: KeyRequest["resolve"] | undefined;

/** All promises share this executor, since making a closure for each key takes a tenth of a call's time. */
function noteResolve(resolve: KeyRequest["resolve"]): void {
  lastResolve = resolve;
}

/** @internal */
export function keyRequestFor(key: unknown, number: number, weights: readonly number[]): KeyRequest {
  const row = new Promise(noteResolve);
  const resolve = lastResolve as KeyRequest["resolve"];
  // Left set, this variable would keep the last row from being garbage collected.
  lastResolve = undefined;
  return {
    key,
    number,
    weights,
    query: undefined,
    position: 0,
    row,
    resolve,
    call: undefined,
    callers: 0,
    lenders: undefined,
  };
}

/** @internal Makes a caller wait for a key's row, until its signal aborts. `lender` is set if it has a slot to lend. */
export function waitForRow(
  request: KeyRequest,
  signal: AbortSignal | undefined,
  lender: Limiter | undefined,
): Promise<unknown> {
  request.callers++;
  request.call?.addCallers(1);
  if (lender) {
    request.lenders ??= new Set();
    request.lenders.add(lender);
    request.call?.requestSlot(lender);
  }
  return signal || lender ? untilAbort(request, signal, lender) : request.row;
}

function untilAbort(
  request: KeyRequest,
  signal: AbortSignal | undefined,
  lender: Limiter | undefined,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const forgetCaller = (): void => {
      stopListening?.();
      if (lender) request.lenders?.delete(lender);
    };
    const leave = (reason: unknown): void => {
      forgetCaller();
      reject(reason);
      request.callers--;
      request.call?.removeCaller(lender, reason);
    };
    const stopListening = signal && onAbort(signal, leave);
    request.row.finally(forgetCaller).then(resolve, reject);
  });
}
