import type { Callback } from "./recorder.js";

/** Makes a callback report its calls. */
export type Wrap = (callback: Callback) => Callback;

/** Where an operation's callback is among its arguments. Of several, it is at the last that holds a function. */
export type Position = number | readonly number[];

/** For each function that `retrying` gave, how to make it again with its tries wrapped. */
const remakers: WeakMap<Callback, (wrap: Wrap) => Callback> = new WeakMap();

/** Wraps a callback. One from `retrying` is wrapped inside, so that each try has a bar and the waits have none. */
function wrapTries(callback: Callback, wrap: Wrap): Callback {
  return remakers.get(callback)?.(wrap) ?? wrap(callback);
}

/** `retrying`, whose tries go through `wrap` unless an operation is given the result and wraps them itself. */
export function wrappingTries(retrying: Callback, wrap: Wrap): Callback {
  return (callback, ...rest) => {
    if (typeof callback !== "function") return retrying(callback, ...rest);
    const remake = (chosen: Wrap): Callback => retrying(wrapTries(callback as Callback, chosen), ...rest) as Callback;
    const retried = remake(wrap);
    remakers.set(retried, remake);
    return retried;
  };
}

/** An operation that is given `change(callback)` in place of its callback. */
export function changingArgument(operation: Callback, position: Position, change: Wrap): Callback {
  return function (...parameters) {
    const at = [position]
      .flat()
      .filter((index) => typeof parameters[index] === "function")
      .at(-1);
    // Anything else goes through, so that Wend names the mistake.
    if (at !== undefined) parameters[at] = change(parameters[at] as Callback);
    return operation.apply(this, parameters);
  };
}

/** An operation that wraps its callback. */
export function wrappingArgument(operation: Callback, position: Position, wrap: Wrap): Callback {
  return changingArgument(operation, position, (callback) => wrapTries(callback, wrap));
}

/** A rewrite that wraps its `enter` and its `leave`. One function alone is `leave`. */
export function wrappingHandlers(rewrite: Callback, wrapFor: (handler: string) => Wrap): Callback {
  const wrapped = (name: string, handler: unknown): unknown =>
    typeof handler === "function" ? wrapTries(handler as Callback, wrapFor(name)) : handler;
  return (shape, source, handlers, ...rest) => {
    const isPlain = typeof handlers === "object" && handlers?.constructor === Object;
    const changed = isPlain
      ? Object.fromEntries(Object.entries(handlers).map(([name, handler]) => [name, wrapped(name, handler)]))
      : wrapped("leave", handlers);
    return rewrite(shape, source, changed, ...rest);
  };
}

/** Gives one wrapper for each loader, since `populate` shares a call among the lookUps that have the same function. */
export function oncePerLoader(wrapFor: (loader: Callback) => Wrap): Wrap {
  const wrappers = new WeakMap<Callback, Callback>();
  return (loader) => {
    // What `batched` gives is no loader. It goes through with its mark, so that Wend names the mistake.
    if (Symbol.for("wend.batched") in loader) return loader;
    const wrapper = wrappers.get(loader) ?? wrapTries(loader, wrapFor(loader));
    wrappers.set(loader, wrapper);
    return wrapper;
  };
}
