import { isDeepStrictEqual } from "node:util";
import { toArray, traverse } from "@wend/core";
import { expect } from "vitest";

/** Traverses `count` elements of a shape with an effect, and expects the same elements back. */
export async function survives(s, e, count) {
  const list = s.elements(count);
  const { value } = await e.run(traverse(s.shape, e.effect, s.make(list), (element) => e.succeed(element)));
  const rebuilt = toArray(s.shape, value);
  expect(rebuilt.length).toBe(list.length);
  expect(rebuilt.findIndex((element, i) => element !== list[i] && !isDeepStrictEqual(element, list[i]))).toBe(-1);
}

/** Whether a shape can hold more than one element. */
export const large = (s) => s.elements(2).length === 2;

/** One row and one column of the matrix: every effect over arrays, and every large shape with `firstError`. */
export const crossing = (s, e) => large(s) && (s.name === "arrays" || e.name === "firstError");

export const PAST_THE_STACK = 15_000;
