import { arrays } from "@wend/array";
import { concurrently, mapAsync, traverseBatched } from "@wend/async";
import { filter, map, toArray, traverse } from "@wend/core";
import { type AnywhereStep, anywhere, type Focus, focus, ifPresent, where } from "@wend/focus";
import type { Identifier, Literal, Program } from "estree";
import type { Heading, Image, Root, Text } from "mdast";
import { expectTypeOf, test } from "vitest";

interface Ref {
  $ref: string;
}
interface Loaded {
  loaded: true;
}
interface Pool {
  size: number;
}
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

declare function isRef(value: unknown): value is Ref;
declare function isImage(value: unknown): value is Image;
declare function isNumber(value: unknown): value is number;
declare function load(ref: Ref): Loaded;
declare const config: { db: Ref; pool: Pool; list: Ref[]; pair: [Ref, 1]; byId: Map<1, Ref>; at: Date; or?: Ref | 0 };
type Config = {
  db: Loaded;
  pool: Pool;
  list: Loaded[];
  pair: [Loaded, 1];
  byId: Map<1, Loaded>;
  at: Date;
  or?: Loaded | 0;
};
declare const markdown: Root;
declare const program: Program;

test("a match changes type at every depth, under each operation", () => {
  const refs = anywhere(isRef);
  expectTypeOf(map(refs, config, load)).toEqualTypeOf<Config>();
  expectTypeOf(map(refs, config.db, load)).toEqualTypeOf<Loaded>();
  expectTypeOf(map(focus(arrays, refs), [config], load)).toEqualTypeOf<Config[]>();
  expectTypeOf(traverse(refs, concurrently(), config, async (ref) => load(ref))).toEqualTypeOf<Promise<Config>>();
  expectTypeOf(mapAsync(refs, config, async (ref) => load(ref))).toEqualTypeOf<Promise<Config>>();
  expectTypeOf(traverseBatched(refs, config, async (all) => all.map(load))).toEqualTypeOf<Promise<Config>>();
});

test("what may or may not match has both types", () => {
  const source = {} as { db: Ref; maybe: { $ref?: string }; rest: unknown };
  const both = {} as Ref | Loaded;
  expectTypeOf(map(anywhere(isRef), source, load)).toEqualTypeOf<{
    db: Loaded;
    maybe: { $ref?: string } | Loaded;
    rest: unknown;
  }>();
  expectTypeOf(map(anywhere<Ref>(Boolean), source, load).db).toEqualTypeOf(both);
  expectTypeOf(map(anywhere(isRef, { skip: (_value, key) => key === "db" }), source, load).db).toEqualTypeOf(both);
  expectTypeOf(map(anywhere<Ref>({ $ref: /^#/ }), source, load).db).toEqualTypeOf(both);
  expectTypeOf(map(anywhere({ $ref: "#" }), source, load).db).toEqualTypeOf(both);
  expectTypeOf(map(anywhere<Ref | string>(isRef), { a: "" }, () => 1).a).toEqualTypeOf<string | number>();
});

test("an instance may or may not be entered, and a built-in one is not", () => {
  class Box {
    size = 1;
    grow() {}
  }
  const result = map(anywhere(isNumber), { box: new Box(), set: new Set([1]), bytes: Uint8Array.of(1).buffer }, String);
  expectTypeOf(result.box.size).toEqualTypeOf<string | number>();
  expectTypeOf(result.set).toEqualTypeOf<Set<number>>();
  expectTypeOf(result.bytes.byteLength).toEqualTypeOf<number>();
});

test("recursive aliases have an end", () => {
  type Resolved = string | number | boolean | null | Loaded | Resolved[] | { [key: string]: Resolved };
  const resolved = map(anywhere(isRef), {} as Json, load);
  expectTypeOf(resolved).toExtend<Resolved>();
  expectTypeOf<Resolved>().toExtend<typeof resolved>();
  expectTypeOf(resolved).not.toExtend<Json>();
  type Term<A> = A | [string, ...Term<A>[]];
  type Loose = string | Loose[];
  expectTypeOf(map(anywhere(isNumber), {} as Term<number>, String)).toExtend<Loose>();
  expectTypeOf(map(anywhere(isRef), JSON.parse("{}"), load)).toBeAny();
});

type Kind<Node, Type> = Extract<Node, { type: Type }>;

test("later steps change a part of each match in mdast", () => {
  const sized = map(focus(anywhere(isImage), "url"), markdown, (url) => url.length);
  type Inline = Kind<(typeof sized.children)[number], "paragraph">["children"][number];
  expectTypeOf<Kind<Kind<Inline, "strong">["children"][number], "image">["url"]>().toEqualTypeOf<number>();
  expectTypeOf<Kind<Inline, "link">["url"]>().toEqualTypeOf<string>();
  const found = map(focus(anywhere({ type: "link" }), ifPresent("url")), markdown, (url) => url.length);
  type Link = Kind<(typeof found.children)[number], "link">;
  expectTypeOf<Kind<Link["children"][number], "link">["url"]>().toEqualTypeOf<number>();
  const texts = map(
    anywhere<Image>({ type: "image" }),
    markdown,
    (image): Text => ({ type: "text", value: image.url }),
  );
  expectTypeOf<Kind<(typeof texts.children)[number], "image">>().toBeNever();
  expectTypeOf(texts).toExtend<Root>();
});

test("a match changes type in ESTree", () => {
  const isIdentifier = {} as (value: unknown) => value is Identifier;
  const numbered = map(focus(anywhere(isIdentifier), "name"), program, (name) => name.length);
  type Expression = Kind<(typeof numbered.body)[number], "ReturnStatement">["argument"];
  expectTypeOf<Kind<Kind<Expression, "BinaryExpression">["right"], "Identifier">["name"]>().toEqualTypeOf<number>();
  const folded = map(anywhere<Literal>({ type: "Literal" }), program, () => 0);
  expectTypeOf<Kind<(typeof folded.body)[number], "ImportDeclaration">["source"]>().toEqualTypeOf<number>();
  expectTypeOf(toArray(anywhere(isNumber), numbered)).toEqualTypeOf<number[]>();
});

test("a result of the element's type leaves the source's, for literals and type parameters too", () => {
  expectTypeOf(map(anywhere(isImage), markdown, () => ({ type: "image", url: "" }))).toEqualTypeOf<Root>();
  const isHeading = {} as (value: unknown) => value is Heading;
  expectTypeOf(map(focus(anywhere(isHeading), "depth"), markdown, () => 2)).toEqualTypeOf<Root>();
  expectTypeOf(mapAsync(focus(anywhere(isHeading), "depth"), markdown, async () => 2 as const)).toEqualTypeOf<
    Promise<Root>
  >();
  expectTypeOf(filter(focus(anywhere(isHeading), "children", arrays), markdown, Boolean)).toEqualTypeOf<Root>();
  const update = <A, S>(guard: (value: unknown) => value is A, source: S, f: (match: A) => A): S =>
    map(anywhere(guard), source, f);
  expectTypeOf(update(isImage, markdown, (image) => image)).toEqualTypeOf<Root>();
  expectTypeOf(anywhere(isImage)).toExtend<Focus<[AnywhereStep<Image>]>>();
});

test("later steps may lead back to a match", () => {
  type Chain = { kind: "chain"; name: string; next?: Chain; first: Chain };
  const isChain = {} as (value: unknown) => value is Chain;
  const chain = {} as Chain;
  expectTypeOf(map(focus(anywhere(isChain), "name"), chain, Number).first.next?.name).toEqualTypeOf<
    number | undefined
  >();
  expectTypeOf(map(focus(anywhere(isChain), "first", "name"), chain, Number).first.first.name).toEqualTypeOf<number>();
  expectTypeOf(
    map(focus(anywhere(isChain), where({ kind: "chain" }), "name"), chain, Number).first.name,
  ).toEqualTypeOf<number>();
  type Nested = number | Nested[];
  type Loose = number | string | Loose[];
  const isList = {} as (value: unknown) => value is Nested[];
  expectTypeOf(map(focus(anywhere(isList), arrays, where(isNumber)), {} as Nested, String)).toExtend<Loose>();
  const linked = map(focus(anywhere(isRef), "$ref"), {} as Json, () => new Date());
  type Dated = string | number | boolean | null | Date | Dated[] | { [key: string]: Dated };
  expectTypeOf(linked).toExtend<Dated>();
  expectTypeOf(linked).not.toExtend<Json>();
});

test("a literal of another type shows, if it is not widened", () => {
  const source = { cover: {} as Image };
  const figures = map(anywhere(isImage), source, (image) => ({ ...image, type: "figure" as const }));
  expectTypeOf(figures.cover.type).toEqualTypeOf<"figure">();
});

test("after a pattern with a type argument, a part of a match keeps its type", () => {
  // @ts-expect-error a url is a string
  map(focus(anywhere<Image>({ type: "image" }), "url"), markdown, (url) => url.length);
});
