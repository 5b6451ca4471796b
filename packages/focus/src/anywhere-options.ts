/** The options of `anywhere`. */
export interface AnywhereOptions {
  /** Tells whether to search the own properties of a class's instance, such as a node of a syntax tree. */
  readonly enter?: ((instance: object) => boolean) | undefined;
  /**
   * What is neither matched nor searched, such as a link to a parent: a list of keys, or a test of each value and its
   * property, index or key in a Map.
   */
  readonly skip?: readonly PropertyKey[] | ((value: unknown, key: unknown) => boolean) | undefined;
}

/** Options of `anywhere` under which it passes by no match. */
export interface UnskippingOptions extends AnywhereOptions {
  readonly skip?: undefined;
}
