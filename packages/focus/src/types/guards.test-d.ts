import { arrays } from "@wend/array";
import { map, toArray } from "@wend/core";
import { anywhere, focus, nodes, where } from "@wend/focus";
import { records } from "@wend/record";
import type { Image, Parent, Root } from "mdast";
import { expectTypeOf, test } from "vitest";

declare const markdown: Root;
declare function isImage(node: { type: string }): node is Image;
declare function isImageAt(node?: unknown, index?: number | null, parent?: Parent | null): node is Image;
declare function isImageWith(node: object | null | undefined): node is Image;
declare function isImageWith<Fields extends Partial<Image>>(
  node: object | null,
  fields: Fields,
): node is Image & Fields;

test("a guard may take a wider type, more parameters, or have overloads", () => {
  expectTypeOf(toArray(anywhere(isImage), markdown)).toEqualTypeOf<Image[]>();
  expectTypeOf(toArray(anywhere<Image>(isImage), markdown)).toEqualTypeOf<Image[]>();
  expectTypeOf(toArray(anywhere(isImageAt), markdown)).toEqualTypeOf<Image[]>();
  expectTypeOf(toArray(anywhere(isImageWith), markdown)).toEqualTypeOf<Image[]>();
  expectTypeOf(toArray(focus(nodes("children"), where(isImage)), markdown)).toEqualTypeOf<Image[]>();
  expectTypeOf(toArray(focus(nodes("children"), where(isImageAt)), markdown)).toEqualTypeOf<Image[]>();
  expectTypeOf(toArray(focus(nodes("children"), where(isImageWith)), markdown)).toEqualTypeOf<Image[]>();
});

test("a guard for a type that overlaps a member selects what has both types", () => {
  type Link = { id: number; url: string | null };
  const hasUrl = {} as (value: unknown) => value is { url: string };
  expectTypeOf(toArray(focus(arrays, where(hasUrl)), [] as (Link | { id: number })[])).toEqualTypeOf<
    (Link & { url: string })[]
  >();
  expectTypeOf(map(focus(arrays, where(hasUrl), "url"), [] as Link[], (url) => url.length)).toEqualTypeOf<
    (Link | { id: number; url: number })[]
  >();
  expectTypeOf(toArray(focus(arrays, where(hasUrl), "url"), [{ id: 1 }])).toEqualTypeOf<string[]>();
});

test("a guard leaves alone a position that shows nothing of its type", () => {
  const isDate = (value: unknown): value is Date => value instanceof Date;
  expectTypeOf(map(focus(records, where(isDate)), { at: new Date(), size: { x: 1 } }, String)).toEqualTypeOf<{
    at: string;
    size: { x: number };
  }>();
});

test("Array.isArray passes readonly arrays too", () => {
  const mixed = [] as (string | readonly number[])[];
  expectTypeOf(toArray(focus(arrays, where(Array.isArray), arrays), mixed)).toEqualTypeOf<number[]>();
  expectTypeOf(map(focus(arrays, where(Array.isArray)), mixed, (list) => list.length)).toEqualTypeOf<
    (string | number)[]
  >();
});

test("a test that does not say what it passes leaves every member", () => {
  const isDefined = <T>(value: T | undefined): value is T => value !== undefined;
  expectTypeOf(map(focus(arrays, where(isDefined)), [1, undefined], String)).toEqualTypeOf<
    (string | number | undefined)[]
  >();
  expectTypeOf(map(focus(arrays, where(Number.isFinite)), [1], String)).toEqualTypeOf<(string | number)[]>();
});
