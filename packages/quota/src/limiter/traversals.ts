import { callFrom, waitedCallFrom } from "../gate/nesting.js";
import type { Call } from "../gate/parts.js";
import { branchOf, callerOf, type View, viewOf } from "../gate/view.js";
import { watched } from "../gate/watched.js";
import type { Entrance, Pieces, Watcher } from "../options/entrance.js";
import type { CallOptions } from "../options/options.js";
import { KeyedEntrance } from "./keyed-entrance.js";
import { measurer } from "./measure.js";
import { OrderedEntrance } from "./ordered-entrance.js";

/** Passes the Call from `watcherFor` to `entranceFor`. It is set only while a function such as `mapAsync` starts up. */
let starting: Call | undefined;

/** @internal A Watcher for all the promises of one call. A stream has one for each read, and starts at the first. */
export function watcherFor(view: View, options: CallOptions | undefined): Watcher {
  let call: Call | undefined;
  return (start) => {
    const outer = starting;
    starting = call ? undefined : callFrom(callerOf(view, options));
    call ??= starting as Call;
    try {
      return watched(call, start);
    } finally {
      starting = outer;
    }
  };
}

/** @internal The way through a gate for one traversal. */
export function entranceFor(view: View, supply: Pieces, options: CallOptions): Entrance {
  const { gate } = view;
  // With no watcher, we cannot see whether the work is awaited. Assume that it is, since lending cannot deadlock.
  const call = view.call ?? starting ?? waitedCallFrom(callerOf(view, options));
  starting = undefined;
  if (options["~task"]) call.isTask = true;
  const forkedFrom = options["~task"] === "fork" ? branchOf(viewOf(options["~held"])) : [];
  const others = forkedFrom.filter((holder) => holder.gate !== gate);
  const within = forkedFrom.find((holder) => holder.gate === gate);
  const traversal = { view, call, supply, options, others, measurer: measurer(gate, supply, options, within) };
  return gate.hasKeys ? new KeyedEntrance(traversal) : new OrderedEntrance(traversal);
}
