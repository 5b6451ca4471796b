import type { Path } from "@wend/kernel";

/** @internal What a description does at run time: it takes one value apart, one level deep. */
export interface Part {
  /** Gives the value's children, or `undefined` if the value is an element. It throws if the value does not fit. */
  takeApart(value: unknown): Branch | undefined;
}

/** @internal A value taken apart. It holds what it needs of the value, which may change later. */
export interface Branch {
  readonly children: readonly unknown[];
  partAt(slot: number): Part;
  pathTo(slot: number): Path;
  /** Builds a new value around new children. It may keep the array. */
  build(children: unknown[]): unknown;
}

/** @internal The part that is an element. */
export const leaf: Part = { takeApart: () => undefined };
