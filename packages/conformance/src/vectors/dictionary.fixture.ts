import { foldUntil } from "@wend/container";
import { filter } from "@wend/core";
import { Dictionary, dictionaries } from "@wend/dictionary";
import { naturalOrdering, proceed, stop } from "@wend/kernel";
import { resultOr } from "@wend/result";
import { base } from "./callbacks.fixture.js";
import { assigning, queries, toOption } from "./traces.fixture.js";

const list = (structure) => [...structure];
const from = (entries) => Dictionary.from(naturalOrdering, entries);
const becoming = (make) => assigning("main", ({ main }, args) => make(main, args));
const toDifference = ({ key, side, left, right }) => [
  key,
  { left: { left }, right: { right }, both: { unequal: [left, right] } }[side],
];

/** Base.Map. */
export const dictionary = {
  empty: () => Dictionary.empty(naturalOrdering),
  list,
  operations: {
    ...queries(dictionaries, list),
    set: becoming((main, { key, data }) => main.set(key, data)),
    add(state, { key, data }) {
      const added = state.main.add(key, data);
      state.main = resultOr(added, state.main);
      return added.ok ? "ok" : added.error;
    },
    add_exn: becoming((main, { key, data }) => main.addOrThrow(key, data)),
    remove: becoming((main, { key }) => main.remove(key)),
    change: becoming((main, { key, f }) => main.change(key, f)),
    update: becoming((main, { key, f }) => main.update(key, f)),
    add_multi: becoming((main, { key, data }) => main.addMulti(key, data)),
    remove_multi: becoming((main, { key }) => main.removeMulti(key)),
    find_multi: ({ main }, { key }) => main.getMulti(key),
    find: ({ main }, { key }) => toOption(main.get(key)),
    find_exn: ({ main }, { key }) => main.getOrThrow(key),
    mem: ({ main }, { key }) => main.has(key),
    keys: ({ main }) => list(main.keys()),
    data: ({ main }) => list(main.values()),
    to_alist: ({ main }) => list(main),
    min_elt: ({ main }) => toOption(main.minEntry()),
    max_elt: ({ main }) => toOption(main.maxEntry()),
    min_elt_exn: ({ main }) => main.minEntryOrThrow(),
    max_elt_exn: ({ main }) => main.maxEntryOrThrow(),
    fold_until({ main }, args) {
      const step = (total, data, key) =>
        args.stop(data) ? stop({ stopped: [total, key, data] }) : proceed(base.mixi(total, data, key));
      return foldUntil(dictionaries, main, args.init, step, (finished) => ({ finished }));
    },
    filter_keys: ({ main }, { f }) => list(filter(dictionaries, main, (_, key) => f(key))),
    merge: ({ main }, { other, f }) => list(main.merge(from(other), f)),
    merge_skewed: ({ main }, { other, combine }) => list(main.mergeSkewed(from(other), combine)),
    symmetric_diff: ({ main }, { other }) => list(main.symmetricDiff(from(other))).map(toDifference),
  },
};
