import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { anywhere } from "@wend/focus";
import { foldUp, rewrite, skip, splice } from "@wend/rewrite";
import { Node, parse } from "acorn";
import { walk } from "estree-walker";
import { expect, test } from "vitest";

const acornFile = createRequire(import.meta.url).resolve("acorn");

test("on acorn's own source, it visits, replaces and removes as estree-walker does", () => {
  const program = () => parse(readFileSync(acornFile, "utf8"), { ecmaVersion: 2022 });
  const renamed = (node) => (node.type === "Identifier" ? { type: "Identifier", name: `_${node.name}` } : undefined);
  const isComplaint = (node) =>
    node.type === "ExpressionStatement" && node.expression.callee?.property?.name === "_raise";
  const isInList = (key) => typeof key === "number";
  const [expectedOrder, order] = [[], []];
  const expected = walk(program(), {
    enter(node) {
      expectedOrder.push(node.start);
      if (node.type === "SwitchStatement") this.skip();
    },
    leave(node, _parent, _key, index) {
      if (isComplaint(node) && isInList(index)) this.remove();
      else if (renamed(node)) this.replace(renamed(node));
    },
  });
  const syntax = anywhere((value) => typeof value?.type === "string", { enter: (value) => value instanceof Node });
  const result = rewrite(syntax, program(), {
    enter: (node) => (order.push(node.start) && node.type === "SwitchStatement" ? skip : undefined),
    leave: (node, { key }) => (isComplaint(node) && isInList(key) ? splice() : renamed(node)),
  });
  const count = (root) => foldUp(syntax, root, (_node, counts) => counts.reduce((a, b) => a + b, 1));
  expect(order).toEqual(expectedOrder);
  expect(JSON.stringify(result)).toBe(JSON.stringify(expected));
  expect([result instanceof Node, count(result) < count(program())]).toEqual([true, true]);
});
