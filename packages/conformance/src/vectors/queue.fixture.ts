import { LinkedQueue, queues } from "@wend/queue";
import { assigning, queries, toOption, withIndexed } from "./traces.fixture.js";

const list = (structure) => [...structure];

/** Base.Linked_queue. */
export const queue = {
  empty: () => new LinkedQueue(),
  list,
  operations: withIndexed(
    {
      ...queries(queues, list),
      enqueue: ({ main }, { x }) => main.enqueue(x),
      enqueue_all: ({ main }, { xs }) => main.enqueueAll(xs),
      dequeue: ({ main }) => toOption(main.dequeue()),
      peek: ({ main }) => toOption(main.peek()),
      dequeue_exn: ({ main }) => main.dequeueOrThrow(),
      peek_exn: ({ main }) => main.peekOrThrow(),
      clear: ({ main }) => main.clear(),
      filter_inplace: ({ main }, { f }) => main.filterInPlace(f),
      to_list: ({ main }) => list(main),
      other_to_list: ({ other }) => list(other),
      other_enqueue_all: ({ other }, { xs }) => other.enqueueAll(xs),
      transfer_from_other: ({ main, other }) => other.transferTo(main),
      transfer_to_other: ({ main, other }) => main.transferTo(other),
      copy_to_other: assigning("other", ({ main }) => main.copy()),
    },
    { filteri_inplace: "filter_inplace" },
  ),
};
