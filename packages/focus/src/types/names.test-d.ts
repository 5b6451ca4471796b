import { arrays } from "@wend/array";
import { map, toArray } from "@wend/core";
import { anywhere, focus, named, nodes, where } from "@wend/focus";
import { records } from "@wend/record";
import { expectTypeOf, test } from "vitest";

type Account = { id: number; pin: number; keys: { pin?: number; token: string }[] };
declare const account: Account;
declare const users: { id: number; avatar: string; banner: URL }[];

test("what named selects is unknown, unless the source or a type argument says more", () => {
  expectTypeOf(toArray(anywhere(named("token")), account)).toEqualTypeOf<string[]>();
  expectTypeOf(toArray(anywhere(named("pin")), account)).toEqualTypeOf<(number | undefined)[]>();
  expectTypeOf(toArray(anywhere(named("token")), new Map([["a", 1]]))).toEqualTypeOf<number[]>();
  expectTypeOf(toArray(anywhere(named("other")), account)).toEqualTypeOf<unknown[]>();
  expectTypeOf(toArray(anywhere(named("id", /token/)), account)).toEqualTypeOf<unknown[]>();
  expectTypeOf(toArray(anywhere(named("id")), {} as unknown)).toEqualTypeOf<unknown[]>();
  expectTypeOf(toArray(anywhere(named<string>(/token/)), account)).toEqualTypeOf<string[]>();
  expectTypeOf(toArray(anywhere<string>(named(/token/)), account)).toEqualTypeOf<string[]>();
  expectTypeOf(toArray(focus(anywhere(named("keys")), arrays, "token"), account)).toEqualTypeOf<string[]>();
  expectTypeOf(toArray(focus(records, where(named(/a/))), { a: 1 })).toEqualTypeOf<number[]>();
});

test("redacting changes the types under the names", () => {
  type Redacted = { id: number; pin: string; keys: { pin?: string; token: string }[] };
  expectTypeOf(map(anywhere(named("pin")), account, () => "***")).toEqualTypeOf<Redacted>();
  expectTypeOf(map(focus(arrays, anywhere(named("pin"))), [account], () => "***")).toEqualTypeOf<Redacted[]>();
  expectTypeOf(map(focus("pin", anywhere(named("pin"))), account, () => "***").pin).toEqualTypeOf<string>();
  expectTypeOf(map(anywhere(named<string>(/token/)), account, () => "***")).toEqualTypeOf<Account>();
  expectTypeOf(map(anywhere(named("pin")), {} as unknown, () => "***")).toBeUnknown();
});

test("a key that may or may not match has both types", () => {
  const either = {} as string | number;
  const mixed = map(anywhere(named("pin", /token$/i)), account, () => "***");
  expectTypeOf(mixed.pin).toEqualTypeOf<string>();
  expectTypeOf(mixed.id).toEqualTypeOf<typeof either>();
  expectTypeOf(map(anywhere(named({} as "id" | "pin")), account, String).pin).toEqualTypeOf<typeof either>();
  expectTypeOf(map(anywhere(named("pin"), { skip: ["keys"] }), account, String).pin).toEqualTypeOf<typeof either>();
  expectTypeOf(map(anywhere(named("a")), {} as Record<string, number>, String)).toEqualTypeOf<
    Record<string, string | number>
  >();
  expectTypeOf(map(focus(records, where(named("a"))), { a: 1 }, String).a).toEqualTypeOf<typeof either>();
});

test("named is no step and no predicate", () => {
  // @ts-expect-error it goes in where or anywhere
  focus(records, named("a"));
  // @ts-expect-error it cannot be called
  ["a"].filter(named("a"));
  // @ts-expect-error a list must be spread
  named(["a"]);
});

test("an array of keys selects each, and changes only those", () => {
  const images = focus(arrays, ["avatar", "banner"]);
  expectTypeOf(toArray(images, users)).toEqualTypeOf<(string | URL)[]>();
  expectTypeOf(map(images, users, (_image, { key }) => key)).toEqualTypeOf<
    { id: number; avatar: "avatar" | "banner"; banner: "avatar" | "banner" }[]
  >();
  expectTypeOf(map(focus([0, 2]), [1, 2, 3] as [1, 2, 3], String)).toEqualTypeOf<[string, 2, string]>();
  expectTypeOf(map(focus(["a", "b"], "n"), { a: { n: 1, x: 1 }, b: { n: 1, y: 1 } }, String)).toEqualTypeOf<{
    a: { n: string; x: number };
    b: { n: string; y: number };
  }>();
  expectTypeOf(map(focus(arrays, []), users, String)).toEqualTypeOf<typeof users>();
  // @ts-expect-error there is no property baner
  toArray(focus(arrays, ["avatar", "baner"]), users);
});

test("a list that is no tuple may leave each of its keys", () => {
  const keys = [] as ("id" | "avatar")[];
  expectTypeOf(map(focus(arrays, keys), users, Boolean)).toEqualTypeOf<
    { id: number | boolean; avatar: string | boolean; banner: URL }[]
  >();
});

test("an array of keys follows nodes and anywhere", () => {
  type Post = { kind: "post"; a: string; b: string; replies: Post[] };
  const post = {} as Post;
  expectTypeOf(map(focus(nodes("replies"), ["a", "b"]), post, Number).replies[0]?.b).toEqualTypeOf<
    number | undefined
  >();
  expectTypeOf(map(focus(anywhere({ kind: "post" }), ["a", "b"]), post, Number).replies[0]?.b).toEqualTypeOf<
    number | undefined
  >();
});
