/** Rules out a container whose elements are not of type `A`, and shows what they should be. */
export type Holding<Element, A> = NoInfer<[Element] extends [A] ? unknown : { "~elements must be": A }>;
