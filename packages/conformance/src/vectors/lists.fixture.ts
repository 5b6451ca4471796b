import { arrays } from "@wend/array";
import { append } from "@wend/container";
import { assigning, queries } from "./traces.fixture.js";

const list = (array) => array;

/** Base.List, as arrays. */
export const lists = {
  empty: () => [],
  list,
  operations: {
    ...queries(arrays, list),
    append: assigning("main", ({ main }, { xs }) => append(arrays, main, xs)),
  },
};
