import { arrays } from "@wend/array";
import type { Shape } from "@wend/core";
import { derive, each, element, optional, tuple, variants } from "./index.js";

export type Expr<A> =
  | { kind: "literal"; value: number }
  | { kind: "variable"; name: A; line?: number }
  | { kind: "add"; operands: [Expr<A>, Expr<A>] }
  | { kind: "call"; callee: A; args: Expr<A>[] }
  | { kind: "if"; test: Expr<A>; yes: Expr<A>; no?: Expr<A> | null };

export interface Exprs extends Shape {
  Rebuilt: Expr<this["Item"]>;
}

export const exprs = derive<Exprs>((self) =>
  variants("kind", {
    literal: {},
    variable: { name: element },
    add: { operands: tuple([self, self]) },
    call: { callee: element, args: each(arrays, self) },
    if: { test: self, yes: self, no: optional(self) },
  }),
);
