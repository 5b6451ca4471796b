import { anywhere, nodes } from "@wend/focus";
import { foldUp, foldUpAsync, rewrite, rewriteAsync, skip, splice } from "@wend/rewrite";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { seeded } from "../../tooling/src/seeded.fixture.js";

function frozen(value) {
  if (Object(value) === value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

const isNode = (value) => Boolean(value?.node);
const answer = fc.constantFrom(
  "keep",
  "keep",
  "keep",
  "same",
  "copy",
  "other",
  "remove",
  "twice",
  "with",
  "unwrap",
  "skip",
);
const { node } = fc.letrec((tie) => ({
  list: fc.oneof({ maxDepth: 3, depthIdentifier: "d" }, fc.constant([]), {
    weight: 4,
    arbitrary: fc.array(tie("node"), { maxLength: 3 }),
  }),
  node: fc.record(
    {
      node: fc.constant(true),
      onEnter: answer,
      onLeave: answer,
      children: tie("list"),
      spare: fc.oneof({ maxDepth: 1 }, fc.constant([]), tie("list")),
    },
    { requiredKeys: ["node", "onEnter", "onLeave"], noNullPrototype: true },
  ),
}));
const tree = fc
  .array(node, { maxLength: 4 })
  .map((children) => frozen({ node: true, onEnter: "keep", onLeave: "keep", children }));

const forest = fc.array(node, { maxLength: 4 }).map(frozen);

/** Each node says what to answer for it. `many` makes the answer for several nodes. */
function handlers(log, many, skipped) {
  const handler =
    (name) =>
    (one, { path }) => {
      log.push(`${name} ${path.join(".")} ${JSON.stringify(one).length}`);
      const { spare = [], children = [] } = one;
      return {
        same: () => one,
        copy: () => ({ ...one, copied: name }),
        other: () => spare[0],
        remove: () => many(),
        twice: () => many(...spare, ...spare),
        with: () => many(...spare, one),
        unwrap: () => many(...children),
        skip: () => (name === "onEnter" ? skipped : undefined),
      }[one[name]]?.();
    };
  return { enter: handler("onEnter"), leave: handler("onLeave") };
}

/** Plain recursion. An array answer stands for a splice, and `keys` gives the properties that may hold nodes. */
function naive(root, keys, { enter, leave }) {
  const inside = (one, path) => {
    const lists = keys(one).map((key) => [key, one[key].flatMap((child, i) => visit(child, [...path, key, i]))]);
    const changed = lists.filter(
      ([key, list]) => list.length !== one[key].length || list.some((child, i) => child !== one[key][i]),
    );
    const rebuilt = changed.length ? { ...one, ...Object.fromEntries(changed) } : one;
    return [leave(rebuilt, { path }) ?? rebuilt].flat();
  };
  const visit = (one, path) => {
    const entered = enter(one, { path }) ?? one;
    if (entered === "skip") return [one];
    if (!Array.isArray(entered)) return inside(entered, path);
    return entered.flatMap((other) => (other === one ? inside(one, path) : visit(other, path)));
  };
  if (!Array.isArray(root)) return visit(root, [])[0];
  const roots = root.flatMap((one, i) => visit(one, [i]));
  return roots.length === root.length && roots.every((one, i) => one === root[i]) ? root : roots;
}

/** For each object in a result, whether it is one of the source's, which are frozen. */
const sharing = (value) =>
  Object(value) === value ? [Object.isFrozen(value), ...Object.values(value).flatMap(sharing)] : [];

describe.each([
  ["nodes", nodes("children"), (one) => (one.children ? ["children"] : [])],
  ["anywhere", anywhere(isNode), (one) => Object.keys(one).filter((key) => Array.isArray(one[key]))],
])("under %s", (name, shape, keys) => {
  const options = seeded(400);

  test("rewrite makes the calls of plain recursion, gives its result, and shares as much", () => {
    const agrees = (root) => {
      const [log, expectedLog] = [[], []];
      const expected = naive(
        root,
        keys,
        handlers(expectedLog, (...list) => list, "skip"),
      );
      const result = rewrite(shape, root, handlers(log, splice, skip));
      expect([result, log]).toEqual([expected, expectedLog]);
      expect(sharing(result).filter(Boolean).length).toBeGreaterThanOrEqual(sharing(expected).filter(Boolean).length);
      if (expected === root) expect(result).toBe(root);
    };
    fc.assert(fc.property(fc.oneof(tree, forest), agrees), options);
  });

  test("the async forms agree with the sync ones, in any order of finishing and under their limit", async () => {
    const agrees = async (scheduler, root, concurrency, waits) => {
      let running = 0;
      const later =
        (f) =>
        (...given) => {
          expect(running).toBeLessThan(concurrency);
          if (!waits.next().value) return f(...given);
          running++;
          return scheduler.schedule(Promise.resolve(f(...given))).finally(() => running--);
        };
      const [log, expectedLog] = [[], []];
      const { enter, leave } = handlers(log, splice, skip);
      const result = await scheduler.waitFor(
        rewriteAsync(shape, root, { enter: later(enter), leave: later(leave) }, { concurrency }),
      );
      expect(result).toEqual(rewrite(shape, root, handlers(expectedLog, splice, skip)));
      expect(concurrency === 1 ? log : log.sort()).toEqual(concurrency === 1 ? expectedLog : expectedLog.sort());

      const show = (_one, children, { path }) => `${path.join(".")}(${children})`;
      const shown = (one, path) =>
        show(
          one,
          keys(one).flatMap((key) => one[key].map((child, i) => shown(child, [...path, key, i]))),
          { path },
        );
      // Under a search an array is no node, so it has no result.
      if (Array.isArray(root) && name === "anywhere") return;
      const folded = Array.isArray(root) ? root.map((one, i) => shown(one, [i])) : shown(root, []);
      expect(foldUp(shape, root, show)).toEqual(folded);
      expect(await scheduler.waitFor(foldUpAsync(shape, root, later(show), { concurrency }))).toEqual(folded);
    };
    await fc.assert(
      fc.asyncProperty(
        fc.scheduler(),
        fc.oneof(tree, forest),
        fc.constantFrom(1, 2, Infinity),
        fc.infiniteStream(fc.boolean()),
        agrees,
      ),
      seeded(200),
    );
  });
});

test("under nodes, an answer that is no node is refused at its path, wherever and whenever it comes", () => {
  const wrongs = [null, "text", 0, false, splice(null), splice({}, Promise.resolve({})), splice([{}])];
  const refuses = (root, phase, wrong, position) => {
    const paths = [];
    rewrite(nodes("children"), root, { [phase]: (_, { path }) => void paths.push(path) });
    fc.pre(paths.length > 0);
    const at = position % paths.length;
    let calls = 0;
    const run = () => rewrite(nodes("children"), root, { [phase]: () => (calls++ === at ? wrong : undefined) });
    expect(run).toThrow(expect.objectContaining({ name: "MismatchError", path: paths[at] }));
  };
  fc.assert(
    fc.property(
      fc.oneof(tree, forest),
      fc.constantFrom("enter", "leave"),
      fc.constantFrom(...wrongs),
      fc.nat(),
      refuses,
    ),
    seeded(200),
  );
});
