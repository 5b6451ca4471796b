import { arrays } from "@wend/array";
import { type AsyncContext, retrying } from "@wend/async";
import { map, toArray } from "@wend/core";
import { anywhere, focus, named, nodes, type Pattern } from "@wend/focus";
import { lookUp, populate } from "@wend/populate";
import { foldUp, foldUpAsync, type NodePlace, rewrite, rewriteAsync, skip, splice } from "@wend/rewrite";
import { type Tree, trees } from "@wend/tree";
import type * as acorn from "acorn";
import type * as estree from "estree";
import type { Image, Nodes, Root, Text } from "mdast";
import { expectTypeOf, test } from "vitest";

interface Plain {
  type: string;
  url: string;
  children?: Plain[];
}
type Ref = { $ref: string };

const tree = nodes("children");
declare const markdown: Root;
declare const plain: Plain;
declare function parseFile(url: string, signal: AbortSignal): Promise<Root>;
declare function parsePlain(url: string, signal: AbortSignal): Promise<Required<Plain>>;
declare function isRef(value: unknown): value is Ref;
const numbers = anywhere<number>((value) => typeof value === "number");

test("callbacks get the union of the node types, narrowed as usual", () => {
  rewrite(tree, markdown, (node, place) => {
    expectTypeOf(node.type).toEqualTypeOf<Nodes["type"]>();
    expectTypeOf(place.parentNode).toEqualTypeOf<typeof node | undefined>();
    if (node.type === "image") expectTypeOf(node).toEqualTypeOf<Image>();
    if ("children" in node) expectTypeOf(node.children.length).toBeNumber();
  });
  rewriteAsync(tree, plain, {
    enter(node, place, context) {
      expectTypeOf([node, place, context] as const).toEqualTypeOf<readonly [Plain, NodePlace<Plain>, AsyncContext]>();
    },
  });
});

test("a tree keeps its type", () => {
  expectTypeOf(rewrite(tree, markdown, (node) => (node.type === "html" ? splice() : undefined))).toEqualTypeOf<Root>();
  expectTypeOf(rewrite(tree, plain, (node) => (node.type === "html" ? splice() : undefined))).toEqualTypeOf<Plain>();
  const fromMarkdown = rewriteAsync(
    tree,
    markdown,
    {
      enter: async (node, _place, { signal }) =>
        node.type === "code"
          ? skip
          : node.type === "link"
            ? splice(...(await parseFile(node.url, signal)).children)
            : undefined,
      leave: (node) => ("children" in node && node.children.length === 0 ? splice() : undefined),
    },
    { concurrency: 8 },
  );
  expectTypeOf(fromMarkdown).toEqualTypeOf<Promise<Root>>();
  const fromPlain = rewriteAsync(tree, plain, {
    enter: async (node, _place, { signal }) =>
      node.type === "code"
        ? skip
        : node.type === "include"
          ? splice(...(await parsePlain(node.url, signal)).children)
          : undefined,
    leave: (node) => (node.children?.length === 0 ? splice() : undefined),
  });
  expectTypeOf(fromPlain).toEqualTypeOf<Promise<Plain>>();
});

test("a node that a callback writes keeps its literal types", () => {
  const results = [
    rewrite(tree, markdown, () => ({ type: "text", value: "" })),
    rewrite(tree, markdown, (node) => (node.type === "heading" ? { ...node, depth: 2 } : node)),
    rewrite(tree, markdown, { enter: (node) => splice(node, { type: "break" }, { type: "text", value: "" }) }),
    rewrite(tree, markdown, (node) => (node.type === "html" ? splice({ type: "break" }) : undefined)),
  ];
  expectTypeOf(results).toEqualTypeOf<Root[]>();
  const promises = [
    rewriteAsync(tree, markdown, async (node) => ({ type: "text", value: node.type })),
    rewriteAsync(tree, markdown, { leave: async (node) => splice(node, { type: "break" }) }),
    rewriteAsync(tree, markdown, (node) => (node.type === "link" ? Promise.resolve(node) : undefined)),
  ];
  expectTypeOf(promises).toEqualTypeOf<Promise<Root>[]>();
});

test("skip is an answer of enter alone, however it is returned", () => {
  const enter = async () => skip;
  expectTypeOf(rewriteAsync(tree, plain, { enter })).toEqualTypeOf<Promise<Plain>>();
  expectTypeOf(rewriteAsync(tree, plain, { enter: async () => skip })).toEqualTypeOf<Promise<Plain>>();
  // @ts-expect-error one function is leave
  rewrite(tree, plain, () => skip);
  // @ts-expect-error leave cannot skip
  rewriteAsync(tree, plain, { leave: async () => skip });
  // @ts-expect-error nor can it in a search
  rewrite(numbers, [1], { leave: (n) => (n ? skip : n) });
});

test("mistakes do not compile", () => {
  // @ts-expect-error a promise needs rewriteAsync
  rewrite(tree, markdown, async (node) => node);
  // @ts-expect-error a promise needs rewriteAsync
  rewrite(numbers, [1], { enter: async (n) => n });
  // @ts-expect-error push gives a number
  rewrite(tree, plain, (node) => [plain].push(node));
  // @ts-expect-error several nodes need a splice
  rewrite(tree, plain, (node) => [node, node]);
  // @ts-expect-error a text has a value
  rewrite(tree, markdown, () => splice({ type: "text" }));
  // @ts-expect-error there is no callback
  rewrite(tree, plain, {});
  // @ts-expect-error the name is leave
  rewrite(tree, plain, { enter: () => skip, exit: () => undefined });
  // @ts-expect-error the nodes have no kids
  rewrite(nodes("kids"), plain, () => undefined);
  // @ts-expect-error an array is no tree
  rewrite(arrays, [plain], () => undefined);
  // @ts-expect-error only one step says what the nodes are
  rewrite(focus(tree, "url"), plain, () => undefined);
});

test("trees gives whole nodes", () => {
  const result = rewrite(trees, {} as Tree<number>, (node) => {
    expectTypeOf(node).toEqualTypeOf<Tree<number>>();
    return { ...node, value: node.value + 1 };
  });
  expectTypeOf(result).toEqualTypeOf<Tree<number>>();
  // @ts-expect-error the values are numbers
  rewrite(trees, result, (node) => ({ ...node, value: "" }));
});

test("a search keeps the source's type if every replacement is a node", () => {
  const folded = rewrite(anywhere<estree.Node>(Boolean), {} as estree.Program, {
    enter: (node) => (node.type === "ClassBody" ? skip : undefined),
    leave(node, { parentNode }) {
      expectTypeOf(parentNode).toEqualTypeOf<estree.Node | undefined>();
      if (node.type === "EmptyStatement") return splice();
      if (node.type === "Identifier") return { type: "Literal", value: node.name };
    },
  });
  expectTypeOf(folded).toEqualTypeOf<estree.Program>();
  const renamed = rewriteAsync(anywhere<acorn.AnyNode>(Boolean), {} as acorn.Program, async (node) =>
    node.type === "Identifier" ? { ...node, type: "PrivateIdentifier" } : undefined,
  );
  expectTypeOf(renamed).toEqualTypeOf<Promise<acorn.Program>>();
  const doubled = rewrite(anywhere<Text>({ type: "text" }), markdown, (text) =>
    splice(text, { type: "text", value: "" }),
  );
  expectTypeOf(doubled).toEqualTypeOf<Root>();
});

const refs = anywhere(isRef);
declare const config: { port: Ref; name: string; hosts: Ref[] };
type Config<V> = { port: V; name: string; hosts: V[] };

test("a search that gives other values changes the type at every depth", () => {
  expectTypeOf(rewrite(refs, config, (ref) => ref.$ref.length)).toEqualTypeOf<Config<number>>();
  expectTypeOf(rewrite(refs, config, (ref) => (ref.$ref ? ref.$ref.length : undefined))).toEqualTypeOf<
    Config<number | Ref>
  >();
  expectTypeOf(rewrite(refs, config, { enter: (ref) => (ref.$ref ? ref.$ref.length : skip) })).toEqualTypeOf<
    Config<number | Ref>
  >();
  expectTypeOf(rewrite(refs, config, { enter: (ref) => JSON.parse(ref.$ref) })).toEqualTypeOf<Config<unknown>>();
  expectTypeOf(rewriteAsync(refs, config, async (ref) => (ref.$ref ? ref.$ref.length : undefined))).toEqualTypeOf<
    Promise<Config<number | Ref>>
  >();
  expectTypeOf(rewrite(refs, JSON.parse("{}"), () => 0)).toBeAny();
});

test("a search may bring in recursive JSON", () => {
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  const load = async (_ref: Ref): Promise<Json> => null;
  expectTypeOf(rewriteAsync(refs, config, { enter: load })).toEqualTypeOf<Promise<Config<Json>>>();
});

test("a change that the types cannot follow gives unknown", () => {
  expectTypeOf(rewrite(refs, config, (ref) => (ref.$ref ? splice(1, 2) : ref))).toBeUnknown();
  expectTypeOf(rewrite(refs, config, { enter: (ref) => (ref.$ref ? { next: config.port } : 0) })).toBeUnknown();
  expectTypeOf(rewrite(anywhere(named("name", "port")), config, () => "")).toBeUnknown();
});

test("options measure nodes, and a callback may be retried", () => {
  const result = rewriteAsync(
    tree,
    markdown,
    retrying(async (node, _place, { signal }) => (node.type === "link" ? parseFile(node.url, signal) : undefined)),
    { signal: null, costOf: (node, place) => node.type.length + place.path.length },
  );
  expectTypeOf(result).toEqualTypeOf<Promise<Root>>();
  const enter = retrying(async (node: Plain) => (node.url ? skip : splice(node)));
  expectTypeOf(rewriteAsync(tree, plain, { enter })).toEqualTypeOf<Promise<Plain>>();
  const inline = rewriteAsync(tree, plain, { enter: retrying(async (node) => (node.url ? skip : node)) });
  expectTypeOf(inline).toEqualTypeOf<Promise<Plain>>();
});

test("a generic or untyped tree keeps its type", () => {
  const prune = <N extends Plain>(root: N): N => rewrite(tree, root, (node) => (node.url ? node : splice()));
  expectTypeOf(prune(plain)).toEqualTypeOf<Plain>();
  const same = <A>(root: Tree<A>): Tree<A> => rewrite(trees, root, (node) => ({ ...node, children: [] }));
  expectTypeOf(same({} as Tree<string>)).toEqualTypeOf<Tree<string>>();
  expectTypeOf(rewrite(tree, JSON.parse("{}"), (node) => node.first)).toBeAny();
});

test("an array is a list of roots, in every operation", async () => {
  interface Post {
    author: number;
    replies?: Post[];
  }
  const posts: Post[] = [];
  const replies = nodes("replies");
  expectTypeOf(rewrite(replies, posts, (post) => (post.author ? undefined : splice()))).toEqualTypeOf<Post[]>();
  expectTypeOf(rewriteAsync(replies, posts as readonly Post[], async (post) => post)).toEqualTypeOf<
    Promise<readonly Post[]>
  >();
  expectTypeOf(foldUp(replies, posts, (post, below: number[]) => post.author + below.length)).toEqualTypeOf<number[]>();
  expectTypeOf(foldUpAsync(replies, posts, async (post) => post.author)).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(toArray(replies, posts)).toEqualTypeOf<Post[]>();
  const named = map(focus(replies, "author"), posts, String);
  expectTypeOf(named[0]?.replies?.[0]?.author).toEqualTypeOf<string | undefined>();
  const users = (ids: number[]) => new Map(ids.map((id) => [id, "Ada"]));
  const filled = await populate(replies, posts, { name: lookUp("author", users) });
  expectTypeOf(filled[0]?.replies?.[0]?.name).toEqualTypeOf<string | undefined>();
  // @ts-expect-error: a post has no children.
  toArray(nodes("children"), posts);

  const forest: Tree<number>[] = [];
  expectTypeOf(rewrite(trees, forest, (node) => (node.value ? node : splice()))).toEqualTypeOf<Tree<number>[]>();
  expectTypeOf(foldUp(trees, forest, (node) => node.value)).toEqualTypeOf<number[]>();

  type Tagged = [name: string, children: Tagged[]];
  expectTypeOf(foldUp(nodes(1), {} as Tagged, (node) => node[0])).toEqualTypeOf<string>();
  expectTypeOf(foldUp(anywhere<unknown[]>(Array.isArray), [[1]], (list) => list.length)).toEqualTypeOf<number>();
  const generic = <P extends Post>(one: P, many: P[]): [number, number[]] => [
    foldUp(replies, one, () => 1),
    foldUp(replies, many, () => 1),
  ];
  expectTypeOf(generic).toBeFunction();
  const kept = <P extends Post>(many: P[]): P[] =>
    rewrite(replies, many, (post) => (post.author ? undefined : splice()));
  expectTypeOf(kept).toBeFunction();
  const page = await populate(Object.assign(posts, { total: 1 }), { name: lookUp("author", users) });
  expectTypeOf([page.total, page.map(({ name }) => name)] as const).toEqualTypeOf<readonly [number, string[]]>();
  expectTypeOf(toArray(replies, JSON.parse("[]"))).toEqualTypeOf<ReturnType<typeof JSON.parse>[]>();
  const weak = <N extends { replies?: N[] }>(root: N): number => foldUp(replies, root, () => 1);
  expectTypeOf(weak).toBeFunction();
});

test("a string is no pattern", () => {
  // @ts-expect-error: it is { type: "image" } or named("image").
  anywhere("image");
  // @ts-expect-error: nor with options.
  anywhere("image", { skip: ["parent"] });
  // @ts-expect-error: nor is a number.
  anywhere(1);
  const wrap = <A extends object>(pattern: Pattern<A>) => anywhere<A>(pattern);
  expectTypeOf(wrap).toBeFunction();
});
