export type * from "./mentioned.js";
export {
  type RecordKey,
  type RecordShape,
  type RecordValue,
  records,
  type SameKeys,
  type SomeKeys,
} from "./records.js";
