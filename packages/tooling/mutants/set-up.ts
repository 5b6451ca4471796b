import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import fc from "fast-check";

// Tests of memory call `gc`, which a worker thread cannot be given by a flag.
setFlagsFromString("--expose-gc");
globalThis.gc ??= runInNewContext("gc");

// One failure kills a mutant, so there is no need to find the smallest.
fc.configureGlobal({ endOnFailure: true });
