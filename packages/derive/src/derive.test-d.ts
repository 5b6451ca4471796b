import { arrays } from "@wend/array";
import { concurrently } from "@wend/async";
import { map, type Shape, sequence, toArray } from "@wend/core";
import {
  type Derived,
  derive,
  each,
  element,
  fields,
  jsonLeaves,
  optional,
  refer,
  tuple,
  variants,
} from "@wend/derive";
import { focus } from "@wend/focus";
import { maps } from "@wend/map";
import { expectTypeOf, test } from "vitest";
import { type Expr, exprs } from "./expressions.fixture.js";

interface Form<A> {
  title: string;
  main: A;
  extra?: A;
  labelled: [string, A];
  byName: Map<string, A[]>;
}
interface Forms extends Shape {
  Rebuilt: Form<this["Item"]>;
}
declare const expr: Expr<string>;

test("a derived shape keeps the type's name", () => {
  expectTypeOf(map(exprs, expr, (name) => name.length)).toEqualTypeOf<Expr<number>>();
  expectTypeOf(toArray(exprs, expr)).toEqualTypeOf<string[]>();
});

test("a derived shape is a step of a focus, though a variant holds no element", () => {
  const sheet = {} as { cells: Expr<{ name: string }>[] };
  expectTypeOf(toArray(focus("cells", arrays, exprs), sheet)).toEqualTypeOf<{ name: string }[]>();
  expectTypeOf(map(focus("cells", arrays, exprs, "name"), sheet, (name) => name.length)).toEqualTypeOf<{
    cells: Expr<{ name: number }>[];
  }>();
  expectTypeOf(map(focus(exprs), expr, (name) => name.length)).toEqualTypeOf<Expr<number>>();
});

test("a description that does not fit its type does not compile", () => {
  derive<Forms>(() =>
    fields({
      main: element,
      extra: optional(element),
      labelled: tuple([undefined, element]),
      byName: each(maps, each(arrays, element)),
    }),
  );
  derive<Forms>(() =>
    fields({
      // @ts-expect-error the field is an element, and no array
      main: each(arrays, element),
      // @ts-expect-error the field may be missing
      extra: element,
      // @ts-expect-error the element is second
      labelled: tuple([element, undefined]),
      // @ts-expect-error the Map holds arrays
      byName: each(maps, element),
    }),
  );
  // @ts-expect-error fields that hold elements are left out
  derive<Forms>(() => fields({ main: element }));

  type Either<A> = { kind: "a"; name: string; item: A } | { kind: "b" };
  interface Named extends Shape {
    Rebuilt: Either<this["Item"]>;
  }
  derive<Named>(() => variants("kind", { a: { item: element }, b: {} }));
  // @ts-expect-error a variant is left out
  derive<Named>(() => variants("kind", { a: { item: element } }));
  // @ts-expect-error the name is no element
  derive<Named>(() => variants("kind", { a: { item: element, name: element }, b: {} }));
  // @ts-expect-error the variant has no such field
  derive<Named>(() => variants("kind", { a: { item: element }, b: { item: element } }));
  // @ts-expect-error the fields differ by variant
  derive<Named>(() => fields({}));
});

test("types that contain each other can be described", () => {
  interface Folder<A> {
    files: File<A>[];
  }
  interface File<A> {
    content: A;
    archive?: Folder<A>;
  }
  interface Folders extends Shape {
    Rebuilt: Folder<this["Item"]>;
  }
  interface Files extends Shape {
    Rebuilt: File<this["Item"]>;
  }
  const folders: Derived<Folders> = derive<Folders>(() =>
    fields({
      files: each(
        arrays,
        refer(() => files),
      ),
    }),
  );
  const files: Derived<Files> = derive<Files>(() =>
    fields({ content: element, archive: optional(refer(() => folders)) }),
  );
  expectTypeOf(map(folders, {} as Folder<number>, String)).toEqualTypeOf<Folder<string>>();
});

test("jsonLeaves follows the nesting", () => {
  const source = { id: Promise.resolve(1), tags: [Promise.resolve("a")], meta: { at: new Date(), link: new URL("") } };
  expectTypeOf(sequence(jsonLeaves, concurrently(), source)).toEqualTypeOf<
    Promise<{ id: number; tags: string[]; meta: { at: Date; link: URL } }>
  >();
  expectTypeOf(map(jsonLeaves, { a: [1], b: { c: "x" } }, (leaf) => leaf === 1)).toEqualTypeOf<{
    a: boolean[];
    b: { c: boolean };
  }>();
  type Json = string | number | null | Json[] | { [key: string]: Json };
  expectTypeOf(toArray(jsonLeaves, {} as Json)).toEqualTypeOf<(string | number | null)[]>();
  expectTypeOf(map(jsonLeaves, {} as Json, String)).toExtend<Json>();
});
