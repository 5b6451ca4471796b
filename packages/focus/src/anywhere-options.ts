/** The options of `anywhere`. */
export interface AnywhereOptions {
  /** Tells whether to search the own properties of a class's instance, such as a node of a syntax tree. */
  readonly enter?: ((instance: object) => boolean) | undefined;
}
