import { checkKind } from "../check-kind.js";
import type { Opened, Structure } from "./structure.js";

/** The members of a Filterable that every structure serves in the same way. */
interface StructureShape {
  readonly filterable: true;
  walk(source: unknown, visit: (element: unknown, key: unknown) => boolean | void): void;
  open(source: unknown): Opened;
  hold<R>(source: unknown, run: () => R): R;
}

/** The shape of the Structure with the given tag. */
export function shapeOfStructure(tag: string): StructureShape {
  const own = (source: unknown): Structure<unknown> => checkKind(source as Structure<unknown>, tag);
  return {
    filterable: true,
    walk: (source, visit) => own(source)["~walk"](visit),
    open: (source) => own(source)["~open"](),
    hold: (source, run) => own(source)["~hold"](run),
  };
}
