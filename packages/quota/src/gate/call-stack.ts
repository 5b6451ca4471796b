import type { Gate, Holder } from "./parts.js";

/** The callback that is on the call stack, and how many are there in all. */
interface CallStack {
  top: Holder | undefined;
  depth: number;
}

/**
 * Callbacks that start nested work before any `await` pile up on the call stack. From this depth, nested work waits a
 * microtask, so that the stack cannot overflow.
 */
const DEEPEST = 64;

let shared: CallStack | undefined;

/** All copies of Wend, such as its ES module and its CommonJS, share this record, since their limiters can nest. */
function callStack(): CallStack {
  if (shared) return shared;
  const name = Symbol.for("wend.callStack");
  shared = (Reflect.get(globalThis, name) as CallStack | undefined) ?? { top: undefined, depth: 0 };
  Reflect.defineProperty(globalThis, name, { value: shared });
  return shared;
}

/** @internal */
export function isStackDeep(): boolean {
  return callStack().depth >= DEEPEST;
}

/** @internal Calls `work(a, b)` as the code of a holder, so that the calls that it makes are known to be nested. */
export function within<A, B, R>(holder: Holder, work: (a: A, b: B) => R, a: A, b: B): R {
  const stack = callStack();
  const outer = stack.top;
  stack.top = holder;
  stack.depth++;
  try {
    return work(a, b);
  } finally {
    stack.top = outer;
    stack.depth--;
  }
}

/**
 * @internal Chooses the parent of a new call at `gate`, from two callbacks that it is known to be inside. `inner` wins
 * if it is nested in `outer`, or if it or a callback around it runs under `gate`, and so may have a slot to lend.
 */
export function nearer(gate: Gate, inner: Holder | undefined, outer: Holder | undefined): Holder | undefined {
  if (!outer) return inner;
  for (let at = inner; at; at = at.call.parent) if (at === outer || at.gate === gate) return inner;
  return outer;
}

/** @internal */
export function holderOnStack(): Holder | undefined {
  return callStack().top;
}
