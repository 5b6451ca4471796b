import type { Effect, Shape } from "@wend/core";

/**
 * Another library's generic type, as a function at the type level. Extend it, and write `Type` in terms of
 * `this["Item"]` and, if the type has errors, `this["Error"]`.
 */
export interface ForeignType {
  /** Filled in: the type of the value. */
  Item: unknown;
  /** Filled in: the type of the error. */
  Error: unknown;
  Type: unknown;
}

/** Foreign type `K` with a value of type `A` and an error of type `E`. */
export type Foreign<K extends ForeignType, A, E> = (K & { Item: A; Error: E })["Type"];

/** The value in `R`, which is of foreign type `K`. */
export type ValueIn<K extends ForeignType, R> =
  R extends Foreign<K, never, unknown> ? never : R extends Foreign<K, infer A, unknown> ? A : never;

/** The error in `R`, which is of foreign type `K`. */
export type ErrorIn<K extends ForeignType, R> =
  R extends Foreign<K, unknown, never> ? never : R extends Foreign<K, unknown, infer E> ? E : never;

/** The types of an effect whose callbacks return foreign type `K`. Their errors form a union. */
export interface ForeignEffect<K extends ForeignType> extends Effect {
  Accepts: Foreign<K, this["Item"], unknown>;
  Context: undefined;
  Value: ValueIn<K, this["Source"]>;
  Wrapped: Foreign<K, this["Item"], ErrorIn<K, this["Source"]>>;
}

/** The types of a shape whose containers are of foreign type `K`. */
export interface ForeignShape<K extends ForeignType> extends Shape {
  Accepts: Foreign<K, unknown, unknown>;
  Element: ValueIn<K, this["Source"]>;
  Key: number;
  Rebuilt: Foreign<K, this["Item"], ErrorIn<K, this["Source"]>>;
}
