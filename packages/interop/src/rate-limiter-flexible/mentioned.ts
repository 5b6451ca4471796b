// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type { SharedRate } from "@wend/async";
