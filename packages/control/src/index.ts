export { composeM, flattenM, tee, teeM, thenM } from "./chain.js";
export { doM, type Take } from "./do-m.js";
export type * from "./mentioned.js";
export type { Program } from "./program.js";
export { ask, type ContextOf, local, type Reader, type ReaderEffect, runReader, withReader } from "./reader.js";
export {
  type LiftedOf,
  makeState,
  modifyState,
  peekState,
  runState,
  type State,
  type StateEffect,
  type StateOf,
  withState,
} from "./state.js";
export { liftState, makeStateOver, runStateOver } from "./state-over.js";
export { mapUnlessM, mapWhenM, unlessM, whenM } from "./when.js";
export { type LogOf, runWriter, tell, type Writer, type WriterEffect, withWriter } from "./writer.js";
