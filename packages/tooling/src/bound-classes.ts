/** One class of shapes, and the interface that holds the operations which it is the weakest class to allow. */
export interface BoundClass {
  /** The interface is `Bound` and this. */
  readonly name: string;
  /** What such a shape is called in the interface's doc comment. */
  readonly description: string;
  /** The members that such a shape has. */
  readonly members: readonly string[];
  readonly typeParameters: string;
  readonly extends?: string;
}

const plain: string = "T extends Shape";
const holding: string = "T extends Shape, H = unknown";

/** The classes that `bindShape` tells apart. */
export const boundClasses: readonly BoundClass[] = [
  { name: "Foldable", description: "a Foldable", members: ["walk"], typeParameters: plain },
  {
    name: "Traversable",
    description: "a Traversable",
    members: ["walk", "open"],
    typeParameters: holding,
    extends: "BoundFoldable<T>",
  },
  {
    name: "Filterable",
    description: "a Filterable",
    members: ["walk", "open", "filterable"],
    typeParameters: holding,
    extends: "BoundTraversable<T, H>",
  },
  {
    name: "Buildable",
    description: "a Buildable",
    members: ["walk", "open", "filterable", "build"],
    typeParameters: holding,
    extends: "BoundFilterable<T, H>",
  },
  { name: "NonEmpty", description: "a NonEmpty Foldable", members: ["walk", "nonEmpty"], typeParameters: plain },
  {
    name: "NonEmptyTraversable",
    description: "a NonEmpty Traversable",
    members: ["walk", "open", "nonEmpty"],
    typeParameters: holding,
  },
  { name: "Joinable", description: "a Joinable Traversable", members: ["walk", "open", "join"], typeParameters: plain },
  {
    name: "Bitraversable",
    description: "a Bitraversable",
    members: ["walk", "open", "openBoth"],
    typeParameters: "T extends BiShape",
  },
];

/** The weakest classes whose shapes have all the members of one of `alternatives`. */
export function weakestClasses(alternatives: readonly (readonly string[])[]): BoundClass[] {
  const has = ({ members }: BoundClass, needed: readonly string[]): boolean =>
    needed.every((member) => members.includes(member));
  const fitting = boundClasses.filter((entry) => alternatives.some((needed) => has(entry, needed)));
  return fitting.filter((entry) => !fitting.some((other) => other !== entry && has(entry, other.members)));
}
