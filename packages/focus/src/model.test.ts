import { combinations } from "@wend/array";
import { filter, foldLeft, map, traverse } from "@wend/core";
import { focus } from "@wend/focus";
import fc from "fast-check";
import { expect, test } from "vitest";
import { seeded } from "../../tooling/src/seeded.fixture.js";
import { DROP, filterableSteps, isPlain, outline, rewrite, select, sources, steps } from "./model.fixture.js";

const named = (route) => Object.assign(route, { [fc.toStringMethod]: () => route.map(({ name }) => name).join(", ") });
const routes = fc.array(steps, { minLength: 1, maxLength: 4 }).map(named);
const filterableRoutes = fc
  .tuple(fc.array(steps, { maxLength: 3 }), filterableSteps)
  .map((parts) => named(parts.flat()));

function agrees(someRoutes, check) {
  const property = fc.property(someRoutes, sources, (route, source) => {
    // A search between two `nodes` may also enter a node that both select, which the model does not do.
    fc.pre(!/nodes.*anywhere.*nodes/.test(route.map(({ name }) => name).join()));
    const before = outline(source);
    const root = { value: source, path: [] };
    check(focus(...route.flatMap((step) => step.steps)), root, select(route, root));
    expect(outline(source)).toEqual(before);
  });
  fc.assert(property, seeded(3000));
}

test("a random focus reads what plain recursion does, in its order and with its paths", () => {
  agrees(routes, (shape, root, selected) => {
    const walked = foldLeft(shape, root.value, [], (list, value, { path }) => [...list, { value, path }]);
    const { elements, keys } = shape.open(root.value);
    const paths = selected.map(({ path }) => path);
    expect(walked.map(({ path }) => path)).toEqual(paths);
    expect(keys.map(({ path }) => path)).toEqual(paths);
    expect(selected.every(({ value }, i) => value === walked[i].value && value === elements[i])).toBe(true);
  });
});

test("a random focus maps as plain recursion does, also when it is rebuilt twice", () => {
  const mark = (value, position) => {
    if (isPlain(value)) return { ...value, position };
    return typeof value === "object" && value ? value : `#${position}`;
  };
  agrees(routes, (shape, root, selected) => {
    const expected = outline(rewrite(root, selected, mark));
    let position = 0;
    expect(outline(map(shape, root.value, (value) => mark(value, position++)))).toEqual(expected);
    position = 0;
    const branches = traverse(shape, combinations, root.value, (value) =>
      Array(position ? 1 : 2).fill(mark(value, position++)),
    );
    expect(branches.map(outline)).toEqual(selected.length ? [expected, expected] : [expected]);
  });
});

test("a random focus filters as plain recursion does", () => {
  const keeps = (position) => position % 3 !== 1;
  agrees(filterableRoutes, (shape, root, selected) => {
    const expected = rewrite(root, selected, (value, position) => (keeps(position) ? value : DROP));
    let position = 0;
    expect(outline(filter(shape, root.value, () => keeps(position++)))).toEqual(outline(expected));
  });
});
