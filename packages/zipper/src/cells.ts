/** @internal A value with its marks. */
export interface Cell<A, M> {
  readonly value: A;
  readonly marks: readonly M[];
}

/** @internal An immutable list of cells, from the one nearest the cursor outwards. */
export type Cells<A, M> = { readonly cell: Cell<A, M>; readonly rest: Cells<A, M>; readonly size: number } | undefined;

const NO_MARKS: readonly never[] = [];

/** @internal */
export function unmarked<A>(value: A): Cell<A, never> {
  return { value, marks: NO_MARKS };
}

/** @internal */
export function sizeOf(cells: Cells<unknown, unknown>): number {
  return cells?.size ?? 0;
}

/** @internal */
export function prepend<A, M>(cell: Cell<A, M>, rest: Cells<A, M>): Cells<A, M> {
  return { cell, rest, size: sizeOf(rest) + 1 };
}

/** @internal */
export function drop<A, M>(cells: Cells<A, M>, count: number): Cells<A, M> {
  let rest = cells;
  for (let i = 0; rest && i < count; i++) rest = rest.rest;
  return rest;
}

/** @internal Moves `count` cells from the head of one list to the head of the other. */
export function shift<A, M>(from: Cells<A, M>, to: Cells<A, M>, count: number): [from: Cells<A, M>, to: Cells<A, M>] {
  let [source, target] = [from, to];
  for (let i = 0; source && i < count; i++, source = source.rest) target = prepend(source.cell, target);
  return [source, target];
}

/** @internal */
export function listCells<A, M>(cells: Cells<A, M>): Cell<A, M>[] {
  const list: Cell<A, M>[] = [];
  for (let rest = cells; rest; rest = rest.rest) list.push(rest.cell);
  return list;
}

/** @internal The two lists around a cursor at `position`. */
export function around<A, M>(cells: readonly Cell<A, M>[], position: number): [left: Cells<A, M>, right: Cells<A, M>] {
  const stack = (rest: Cells<A, M>, cell: Cell<A, M>): Cells<A, M> => prepend(cell, rest);
  return [cells.slice(0, position).reduce(stack, undefined), cells.slice(position).reduceRight(stack, undefined)];
}
