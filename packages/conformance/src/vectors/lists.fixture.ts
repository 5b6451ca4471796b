import { arrays } from "@wend/array";
import { append } from "@wend/container";
import { queries } from "./traces.fixture.js";

const list = (array) => array;

/** Base.List, as arrays. */
export const lists = {
  empty: () => [],
  list,
  operations: {
    ...queries(arrays, list),
    append(state, { xs }) {
      state.main = append(arrays, state.main, xs);
    },
  },
};
