import { map, toArray } from "@wend/core";
import { jsonLeaves } from "@wend/derive";
import { anywhere, nodes } from "@wend/focus";
import { tryResult } from "@wend/kernel";
import { levelOrderTrees, postOrderTrees, trees } from "@wend/tree";
import fc from "fast-check";
import { expect, test } from "vitest";

function chain(length) {
  const links = Array.from({ length }, (_, value) => ({ value, children: [] }));
  for (let i = 1; i < length; i++) links[i - 1].children.push(links[i]);
  return links;
}

const isNumber = (value) => typeof value === "number";
const shapes = {
  trees,
  postOrderTrees,
  levelOrderTrees,
  jsonLeaves,
  nodes: nodes("children"),
  anywhere: anywhere(isNumber),
};

// The lengths lie on both sides of the depths at which a descent starts to look for cycles, and leaves the call stack.
test.each(Object.entries(shapes))("%s names where a cycle first closes, at any depth", (_, shape) => {
  const namesIt = (lead, loop, aside) => {
    const links = chain(lead + loop);
    links.at(-1).children.push(links[lead]);
    // A deep branch that is left again, twice, before the cycle is found.
    const [shared] = chain(aside);
    links[0].children.unshift(shared, shared);
    const path = links.flatMap(({ children }) => ["children", children.length - 1]);
    for (const read of [() => map(shape, links[0], (element) => element), () => toArray(shape, links[0])])
      expect(tryResult(read).error).toMatchObject({ name: "CycleError", path });
  };
  const length = fc.integer({ min: 1, max: 150 });
  fc.assert(fc.property(fc.nat(150), length, length, namesIt), {
    seed: 2026,
    numRuns: 60,
    examples: [
      [0, 1, 1],
      [1, 2, 40],
    ],
  });
});
