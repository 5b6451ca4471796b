import { type AsyncContext, retrying } from "@wend/async";
import { anywhere, nodes } from "@wend/focus";
import { foldUp, foldUpAsync, type NodePlace } from "@wend/rewrite";
import { type Tree, trees } from "@wend/tree";
import type { Node, Program } from "estree";
import type { Nodes, Root } from "mdast";
import { expectTypeOf, test } from "vitest";

const tree = nodes("children");
declare const markdown: Root;
declare function render(node: Nodes, children: string[]): string;

test("the result's type comes from the children, the callback's result or the call's", () => {
  expectTypeOf(foldUp(tree, markdown, (node, children: string[], _place) => render(node, children))).toBeString();
  expectTypeOf(foldUp(tree, markdown, render)).toEqualTypeOf<string>();
  expectTypeOf(foldUp(tree, markdown, (node) => node.type.length)).toEqualTypeOf<number>();
  expectTypeOf(foldUp(tree, markdown, (_node, children): number => children.length)).toEqualTypeOf<number>();
  const html: string = foldUp(tree, markdown, (node, children) => render(node, children));
  expectTypeOf(html).toEqualTypeOf<string>();
});

test("each kind of tree gives its nodes", () => {
  foldUp(trees, {} as Tree<number>, (node) => expectTypeOf(node).toEqualTypeOf<Tree<number>>());
  foldUp(anywhere<Node>(Boolean), {} as Program, (node, _children, place) => {
    expectTypeOf(node).toEqualTypeOf<Node>();
    expectTypeOf(place).toEqualTypeOf<NodePlace<Node>>();
  });
});

test("the async form awaits each result", () => {
  const html = foldUpAsync(
    tree,
    markdown,
    async (node, children: string[], _place, context) => {
      expectTypeOf(context).toEqualTypeOf<AsyncContext>();
      return render(node, children);
    },
    { keyOf: (node) => node.type },
  );
  expectTypeOf(html).toEqualTypeOf<Promise<string>>();
  expectTypeOf(foldUpAsync(tree, markdown, retrying(render))).toEqualTypeOf<Promise<string>>();
  expectTypeOf(foldUpAsync(tree, markdown, (_node, sizes: number[]) => sizes[0] ?? Promise.resolve(1))).toEqualTypeOf<
    Promise<number>
  >();
});

test("the result may be generic", () => {
  const cata = <R>(f: (node: Nodes, children: R[]) => R): R => foldUp(tree, markdown, f);
  expectTypeOf(cata(render)).toEqualTypeOf<string>();
});

test("mistakes do not compile", () => {
  // @ts-expect-error a promise needs foldUpAsync
  foldUp(tree, markdown, async (node) => node.type);
  // @ts-expect-error the children's results are the callback's
  foldUp(tree, markdown, (_node, children: string[]) => children.length);
});
