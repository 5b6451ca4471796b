import type { Apply } from "../classes/applicative.js";
import type { Contents } from "../classes/contents.js";
import type { Foldable } from "../classes/foldable.js";

/**
 * Marks a promise's rejection as handled, and leaves any other value alone. Other thenables are not touched, because
 * calling `then` would start a lazy one.
 */
export function observe(value: unknown): void {
  const promise = value as Promise<unknown> | undefined;
  if (promise?.[Symbol.toStringTag] === "Promise") promise.catch(() => {});
}

/** @internal Gives `contents` back, with every promise among its elements observed. */
export function observeElements<C extends Contents>(contents: C): C {
  contents.elements.forEach(observe);
  return contents;
}

type Opening = Foldable & Partial<Record<"open" | "openBoth", (source: unknown) => Contents>>;

/**
 * @internal The same shape, for sequencing. Its elements may be promises that are already running, and under a limit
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
  for (const name of ["open", "openBoth"] as const) {
    const open = shape[name];
    if (open) watched[name] = (source) => observeElements(open.call(shape, source));
  }
  return watched as S;
}
