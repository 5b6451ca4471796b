/** The public functions that take a shape first and that `bindShape` leaves out, each with the reason. */
export const unbound: Readonly<Record<string, string>> = {
  bindShape: "It does the binding.",
  contramap: "It takes no Foldable.",
  defineFoldable: "It makes a shape.",
  defineTraversable: "It makes a shape.",
  imap: "On a container it is only `map`.",
  leftSide: "It makes a shape.",
  nest: "It makes a shape.",
  nestFunctors: "It makes a shape.",
  pinElement: "It makes a shape.",
};
