// Numbers the nodes of a syntax tree with State, so that later passes can refer to them.

import { arrays } from "@wend/array";
import { makeState, runState, type State, withState } from "@wend/control";
import { type Shape, toArray, traverse } from "@wend/core";
import { type Derived, derive, each, element, variants } from "@wend/derive";

/** Every node carries a note: first its source text, then its number too. */
type Syntax<Note> =
  | { type: "number"; note: Note; value: number }
  | { type: "name"; note: Note }
  | { type: "negate"; note: Note; operand: Syntax<Note> }
  | { type: "binary"; note: Note; left: Syntax<Note>; right: Syntax<Note> }
  | { type: "call"; note: Note; args: Syntax<Note>[] };

interface Notes extends Shape {
  Rebuilt: Syntax<this["Item"]>;
}

const notes: Derived<Notes> = derive<Notes>((self) =>
  variants("type", {
    number: { note: element },
    name: { note: element },
    negate: { note: element, operand: self },
    binary: { note: element, left: self, right: self },
    call: { note: element, args: each(arrays, self) },
  }),
);

function numbered(text: string): State<number, string> {
  return makeState((next: number) => [next + 1, `#${next} ${text}`]);
}

// max(-x, 2) + y
const tree: Syntax<string> = {
  type: "binary",
  note: "+",
  left: {
    type: "call",
    note: "max",
    args: [
      { type: "negate", note: "-", operand: { type: "name", note: "x" } },
      { type: "number", note: "2", value: 2 },
    ],
  },
  right: { type: "name", note: "y" },
};

const [count, labelled]: [number, Syntax<string>] = runState(traverse(notes, withState, tree, numbered), 0);
console.log(`${count} nodes: ${toArray(notes, labelled).join(", ")}`);
