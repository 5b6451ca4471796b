import { isThenable } from "@wend/kernel/internal";
import type { Apply } from "../classes/applicative.js";
import type { Contents } from "../classes/contents.js";
import type { Entry, Foldable } from "../classes/foldable.js";
import { nothing } from "./run-callbacks.js";

/** Members by which other libraries' running promises are known: Bluebird's and Q's, p-cancelable's, neverthrow's. */
const SIGNS_OF_RUNNING: readonly string[] = ["isPending", "isCanceled", "mapErr"];

/**
 * Marks a running promise's rejection as handled, and leaves any other value alone. A thenable that is not known to be
 * running is not touched, because its `then` would start a lazy one, such as a query builder.
 */
export function observe(value: unknown): void {
  try {
    if (typeof value !== "object" || !isThenable(value)) return;
    // The built-in `then` throws for all but a native promise, and does not start a lazy subclass of one.
    const { then } = SIGNS_OF_RUNNING.some((sign) => sign in value) ? value : Promise.prototype;
    then.call(value, undefined, nothing);
  } catch {}
}

/** Gives `contents` back, with every promise among its elements observed. */
function observeElements<C extends Contents>(contents: C): C {
  observeAll(contents.elements);
  return contents;
}

/** @internal The same entries, with each element observed as it is pulled. */
export function observingEntries(entries: Iterator<Entry>): Iterator<Entry> {
  return {
    next(): IteratorResult<Entry> {
      const step = entries.next();
      if (!step.done) observe(step.value[0]);
      return step;
    },
    return: entries.return?.bind(entries),
  };
}

type Opening = Foldable & Partial<Record<"open" | "openBoth", (source: unknown) => Contents>>;

/**
 * @internal The same shape, for an async effect. Its elements may be promises that are already running, and under a limit
 * one can reject before its turn, or never get a turn.
 */
export function observingShape<S extends Opening>(shape: S, effect: Apply): S {
  if (!effect?.guard || !shape?.walk) return shape;
  const watched: Opening = Object.create(shape);
  watched.walk = (source, visit) =>
    shape.walk(source, (element, key) => {
      observe(element);
      return visit(element, key);
    });
  watched.pull = (source) => {
    const entries = shape.pull?.(source);
    return entries && observingEntries(entries);
  };
  for (const name of ["open", "openBoth"] as const) {
    const open = shape[name];
    if (open) watched[name] = (source) => observeElements(open.call(shape, source));
  }
  return watched as S;
}

/** Observes each of a list's values. A plain loop is several times as fast as `forEach`. */
export function observeAll(values: readonly unknown[]): void {
  for (let i = 0; i < values.length; i++) observe(values[i]);
}
