export { type AssociationListShape, associationLists, type EntryOf } from "./association-lists.js";
export type * from "./mentioned.js";
export { type FirstOf, type Pair, type PairShape, pairs, type SecondOf } from "./pairs.js";
export { type LogEffect, withLog } from "./with-log.js";
