import { arrays } from "@wend/array";
import { map, toArray } from "@wend/core";
import {
  type AnywhereStep,
  anywhere,
  type Focus,
  type FocusShape,
  focus,
  ifPresent,
  nodes,
  type PatternStep,
  where,
} from "@wend/focus";
import type { Heading, Link, Root } from "mdast";
import { expectTypeOf, test } from "vitest";

type Image = { kind: "img"; url: string };
type Text = { kind: "text"; text: string };
type Video = { kind?: "video" | null; url?: string | null; meta?: { codec: string; tags: string[]; at: Date } };
type Block = Image | Text | Video;

declare const blocks: Block[];
declare const simple: (Image | Text)[];
declare const markdown: Root;

test("a RegExp selects the members with a string there, which are also left", () => {
  expectTypeOf(toArray(focus(arrays, where({ url: /^http/ })), simple)).toEqualTypeOf<Image[]>();
  expectTypeOf(map(focus(arrays, where({ url: /^http/ })), simple, () => 1)).toEqualTypeOf<(Image | Text | number)[]>();
  expectTypeOf(toArray(focus(arrays, where({ url: /^http/ }), "url"), blocks)).toEqualTypeOf<string[]>();
  expectTypeOf(toArray(focus(arrays, where({ meta: { codec: /^h/ } }), "meta", "codec"), blocks)).toEqualTypeOf<
    string[]
  >();
});

test("anywhere takes a RegExp for a string", () => {
  expectTypeOf(toArray(anywhere<Link>({ type: "link", url: /^http/ }), markdown)).toEqualTypeOf<Link[]>();
  expectTypeOf(toArray(anywhere<Video>({ meta: { codec: /^h/ } }), blocks)).toEqualTypeOf<Video[]>();
  expectTypeOf(toArray(anywhere({ type: "link", url: /^http/ }), markdown)).toEqualTypeOf<
    { type: string; url: string }[]
  >();
  // @ts-expect-error a depth is no string
  anywhere<Heading>({ depth: /1/ });
});

test("a member is left unless the pattern's type shows that it always matches", () => {
  const kind = {} as "img" | "text";
  expectTypeOf(map(focus(arrays, where({ kind })), simple, () => 1)).toEqualTypeOf<(Image | Text | number)[]>();
  expectTypeOf(map(focus(arrays, where({ url: String() })), simple, () => 1)).toEqualTypeOf<
    (Image | Text | number)[]
  >();
  expectTypeOf(map(focus(arrays, where({ kind: "video" })), blocks, () => 1)).toEqualTypeOf<(Block | number)[]>();
  expectTypeOf(map(focus(arrays, where({ kind: "img" })), blocks, () => 1)).toEqualTypeOf<(Text | Video | number)[]>();
});

test("a pattern that no value can match does not compile", () => {
  // @ts-expect-error kind is never "imgae"
  toArray(focus(arrays, where({ kind: "imgae" })), blocks);
  // @ts-expect-error type is never "imgae"
  toArray(focus(nodes("children"), where({ type: "imgae" })), markdown);
  // @ts-expect-error type is never "imgae"
  toArray(anywhere({ type: "imgae" }), markdown);
  // @ts-expect-error type is never "imgae"
  anywhere<Link>({ type: "imgae" });
});

test("the error says what cannot match", () => {
  type Requirement<P> = (FocusShape<[PatternStep<P>]> & { Source: Block })["Requires"];
  type Why<P> =
    Requirement<P> extends { "~cannot focus": `no value can match the pattern: ${infer Text}` } ? Text : never;
  expectTypeOf<Why<{ kind: "imgae" }>>().toEqualTypeOf<'kind is never "imgae"'>();
  expectTypeOf<Why<{ knid: "img" }>>().toEqualTypeOf<"there is no property knid">();
  expectTypeOf<Why<{ kind: "img"; text: "" }>>().toEqualTypeOf<"no one type has all of its values">();
  expectTypeOf<Why<{ meta: { at: RegExp } }>>().toEqualTypeOf<"in meta, at is never a string, which a RegExp tests">();
  expectTypeOf<
    Why<{ meta: { tags: readonly ["a"] } }>
  >().toEqualTypeOf<"in meta, tags is never that very array: arrays are compared by identity">();
});

test("a pattern that some value may match compiles", () => {
  expectTypeOf(toArray(focus(arrays, where({ kind: null })), blocks)).toEqualTypeOf<Video[]>();
  expectTypeOf(toArray(focus(arrays, where({ kind: undefined })), blocks)).toEqualTypeOf<Video[]>();
  expectTypeOf(toArray(focus(arrays, where({ meta: { tags: [] as string[], at: new Date() } })), blocks)).toEqualTypeOf<
    Video[]
  >();
  expectTypeOf(toArray(focus(arrays, where({} as Partial<Image>)), simple)).toEqualTypeOf<(Image | Text)[]>();
  type Row = { id: string & { brand: "id" } };
  expectTypeOf(toArray(focus(arrays, where({ id: "a" })), [] as Row[])).toEqualTypeOf<Row[]>();
});

test("a source whose type says little takes any pattern", () => {
  const links = focus(arrays, where({ url: /^http/ }), "url");
  expectTypeOf(toArray(links, [] as unknown[])).toEqualTypeOf<string[]>();
  expectTypeOf(toArray(links, [] as object[])).toEqualTypeOf<string[]>();
  expectTypeOf(toArray(links, [] as Record<string, unknown>[])).toEqualTypeOf<string[]>();
  expectTypeOf(toArray(links, [JSON.parse("{}")])).items.toBeAny();
  expectTypeOf(toArray(anywhere({ kind: "a" }), {} as { kind: "b"; rest: unknown })).toEqualTypeOf<
    { kind: string }[]
  >();
  expectTypeOf(toArray(anywhere({ kind: "a" }), {} as { kind: "b"; rest: object })).toEqualTypeOf<{ kind: string }[]>();
});

test("anywhere takes its type from an annotation", () => {
  const links: Focus<[AnywhereStep<Link>]> = anywhere({ type: "link" });
  expectTypeOf(toArray(links, markdown)).toEqualTypeOf<Link[]>();
});

test("a property that anywhere's pattern lacks takes its type from the source", () => {
  type Element = { kind: "el"; props: { id: string }; title?: string; children: (Element | Text)[] };
  const page = {} as { body: Element };
  const ids = focus(anywhere({ kind: "el" }), "props", "id");
  expectTypeOf(toArray(ids, page)).toEqualTypeOf<string[]>();
  expectTypeOf(map(ids, page, (id) => id.trim())).toEqualTypeOf<{ body: Element }>();
  expectTypeOf(map(ids, page, (id) => id.length).body.props.id).toEqualTypeOf<number>();
  expectTypeOf(toArray(ids, JSON.parse("{}"))).items.toBeAny();
  expectTypeOf(toArray(focus(anywhere({ kind: "el" }), ifPresent("title")), page)).toEqualTypeOf<string[]>();
  expectTypeOf(toArray(focus(anywhere({ type: "heading" }), "depth"), markdown)).toEqualTypeOf<Heading["depth"][]>();
  // @ts-expect-error a text has no props
  toArray(focus(anywhere({ kind: "text" }), "props"), page);
  // @ts-expect-error kind is never "le"
  toArray(focus(anywhere({ kind: "le" }), "props"), page);
  // @ts-expect-error the source's type does not say what a match holds
  toArray(ids, {} as unknown);
});
