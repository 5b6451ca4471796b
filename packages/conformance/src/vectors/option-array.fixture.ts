import { bindShape } from "@wend/container";
import { map } from "@wend/core";
import { fromNullable, toNullable } from "@wend/option";
import { OptionArray, optionArrays, presentValues } from "@wend/option-array";
import { assigning, queries, toOption } from "./traces.fixture.js";

const list = (array) => [...array].map(toNullable);
const fromSlots = (_, { xs }) => OptionArray.from(xs.map(fromNullable));
const Slots = bindShape(optionArrays);

/** Base.Option_array. */
export const optionArray = {
  empty: () => new OptionArray(),
  list,
  operations: {
    ...queries(optionArrays, list),
    create: assigning("main", (_, { len }) => new OptionArray(len)),
    init: assigning("main", (_, { len, f }) => OptionArray.init(len, f)),
    init_some: assigning("main", (_, { len, f }) => OptionArray.initValues(len, f)),
    of_array: assigning("main", fromSlots),
    of_array_some: assigning("main", (_, { xs }) => OptionArray.fromValues(xs)),
    other_of_array: assigning("other", fromSlots),
    copy_to_other: assigning("other", ({ main }) => main.copy()),
    to_list: ({ main }) => list(main),
    other_to_list: ({ other }) => list(other),
    get: ({ main }, { i }) => toNullable(main.get(i)),
    get_some_exn: ({ main }, { i }) => main.getOrThrow(i),
    is_none: ({ main }, { i }) => main.isNone(i),
    is_some: ({ main }, { i }) => main.isSome(i),
    set: ({ main }, { i, x }) => main.set(i, fromNullable(x)),
    set_some: ({ main }, { i, x }) => main.setSome(i, x),
    set_none: ({ main }, { i }) => main.setNone(i),
    swap: ({ main }, { i, j }) => main.swap(i, j),
    clear: ({ main }) => main.clear(),
    blit: (state, { src, src_pos, dst, dst_pos, len }) =>
      state[dst].blit(state[src], { from: src_pos, length: len, to: dst_pos }),
    blito: (state, { src, src_pos, dst, dst_pos, src_len }) =>
      state[dst].blit(state[src], { from: src_pos, length: src_len, to: dst_pos }),
    sub: ({ main }, { pos, len }) => list(main.sub(pos, len)),
    subo: ({ main }, { pos, len }) => list(main.sub(pos, len)),
    map_some: ({ main }, { f }) => list(map(presentValues, main, f)),
    find: ({ main }, { f }) => toOption(Slots.find(main, f), toNullable),
    findi: ({ main }, { f }) => toOption(Slots.findEntry(main, f), ([i, slot]) => [i, toNullable(slot)]),
    min_elt: ({ main }, { compare }) => toOption(Slots.minimum(main, compare), toNullable),
    max_elt: ({ main }, { compare }) => toOption(Slots.maximum(main, compare), toNullable),
  },
};
