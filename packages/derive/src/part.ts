import type { Path } from "@wend/kernel";

/** @internal What a description does at run time: it takes one value apart, one level deep. */
export interface Part {
  /** Gives the value's children, or `undefined` if the value is an element. It throws if the value does not fit. */
  takeApart(value: unknown): Branch | undefined;
}

/** @internal A value taken apart. Only `childAt` may read the value, which can change once it has been gone through. */
export interface Branch {
  /** The number of children. */
  readonly size: number;
  childAt(slot: number): unknown;
  partAt(slot: number): Part;
  pathTo(slot: number): Path;
  /** Builds a new value around new children, which it takes off a stack that has the first one uppermost. */
  build(stack: unknown[]): unknown;
}

/** @internal The part that is an element. */
export const leaf: Part = { takeApart: () => undefined };
