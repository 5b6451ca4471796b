import type { Err } from "@wend/kernel";

/** The value of an Option or Result that has one. */
export type PresentValue<R> = R extends { readonly value: infer A } ? A : never;

/** The error of a Result that has one. */
export type ErrorOf<R> = R extends Err<infer E> ? E : never;
