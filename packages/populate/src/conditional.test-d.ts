import { expectTypeOf, test } from "vitest";
import { lookUp, populate } from "./index.js";
import { findUsers, type User, usersById } from "./types/shop.fixture.js";

declare const on: boolean;
declare const post: { authorId: number; editor: number; meta: { ownerId: number } };
type Post = typeof post;
type Flat<A> = { [N in keyof A]: A[N] };
type WithAuthor = Flat<Post & { author?: User }>;
const author = lookUp("authorId", usersById);
const owner = lookUp("ownerId", usersById);
const editor = lookUp(usersById);

test("an entry that may be left out gives an optional field", async () => {
  expectTypeOf(await populate(post, { ...(on && { author }) })).toEqualTypeOf<WithAuthor>();
  expectTypeOf(await populate(post, on ? { author } : {})).toEqualTypeOf<WithAuthor>();
  expectTypeOf(await populate(post, { author: on && author })).toEqualTypeOf<WithAuthor>();
  expectTypeOf(await populate(post, { author: on ? author : undefined })).toEqualTypeOf<WithAuthor>();
  expectTypeOf(await populate(post, { ...(on ? { author } : {}) }, { concurrency: 1 })).toEqualTypeOf<WithAuthor>();
  expectTypeOf(await populate(post, on ? { author } : {}, { concurrency: 1 })).toEqualTypeOf<WithAuthor>();
  expectTypeOf(await populate(post, { author: false, editor: undefined })).toEqualTypeOf<Post>();
});

test("a field that both branches have is always there", async () => {
  const filled = await populate(post, on ? { author, second: author } : { author, third: author });
  expectTypeOf(filled).toEqualTypeOf<Flat<Post & { author: User; second?: User; third?: User }>>();
});

test("a key that may be replaced is either", async () => {
  expectTypeOf((await populate(post, { ...(on && { editor }) })).editor).toEqualTypeOf<number | User>();
  expectTypeOf((await populate(post, on ? { editor } : {})).editor).toEqualTypeOf<number | User>();
});

test("the fields in a part that may be left out are optional", async () => {
  const relations = { author, editor, meta: { owner } };
  const chosen: Partial<typeof relations> = on ? relations : {};
  expectTypeOf(await populate(post, chosen)).toEqualTypeOf<{
    authorId: number;
    editor: number | User;
    meta: { ownerId: number; owner?: User };
    author?: User;
  }>();
  expectTypeOf((await populate(post, { meta: on && { owner } })).meta).toEqualTypeOf<{
    ownerId: number;
    owner?: User;
  }>();
});

test("so are those of loaded rows", async () => {
  const self = lookUp("id", usersById);
  const filled = await populate(post, {
    a: lookUp("authorId", findUsers, { by: "id", populate: { ...(on && { self }) } }),
    b: lookUp("authorId", findUsers, { by: "id", populate: on ? { self } : {} }),
    c: lookUp("authorId", findUsers, { by: "id", populate: on ? { self } : undefined }),
    d: lookUp("authorId", findUsers, { by: "id", ...(on && { populate: { self } }) }),
  });
  type Row = { id: number; name: string; self?: User };
  expectTypeOf(filled.a).toEqualTypeOf<Row>();
  expectTypeOf(filled.b).toEqualTypeOf<Row>();
  expectTypeOf(filled.c).toEqualTypeOf<Row>();
  expectTypeOf(filled.d).toEqualTypeOf<Row>();
});

test("an entry that may be left out is still checked", async () => {
  const misspelt = lookUp("authorID", usersById);
  // @ts-expect-error: no such property
  populate(post, { ...(on && { misspelt }) });
  // @ts-expect-error: no such property
  populate(post, on ? { misspelt } : {});
  // @ts-expect-error: no such property
  populate(post, { misspelt: on && misspelt });
  // @ts-expect-error: no such part
  populate(post, { ...(on && { metas: { owner } }) });
  // @ts-expect-error: true is no entry
  populate(post, { author: on });
  const filled = await populate(post, { ...(on && { author: lookUp((one: Post) => one.authorId, usersById) }) });
  expectTypeOf(filled).toEqualTypeOf<WithAuthor>();
});

test("many that may be left out gives a row or an array", async () => {
  const filled = await populate(post, { a: lookUp("authorId", findUsers, { by: "id", many: on ? true : undefined }) });
  expectTypeOf(filled.a).toEqualTypeOf<User | User[]>();
});
