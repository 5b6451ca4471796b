/** The members of `S` that are instances of a class with private or protected members, which a mapped type loses. */
export type Nominal<S> = S extends unknown ? ({ [P in keyof S]: S[P] } extends S ? never : S) : never;
