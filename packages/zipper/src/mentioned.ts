// The types that the signatures of this entry point mention, so that a user's declaration files can name them.
export type { Contents, Filterable, Shape, Visit } from "@wend/core";
export type { Equality, None, Option, Path, Some } from "@wend/kernel";
