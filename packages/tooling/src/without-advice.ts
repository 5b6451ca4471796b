import ts from "typescript";

/** Which argument of each error's constructor is the advice. */
const FIX_POSITIONS: ReadonlyMap<string, number> = new Map([
  ["MismatchError", 3],
  ["CycleError", 1],
]);

/** The range of the advice, if `node` makes an error with some. An error that restates another keeps that one's `fix`. */
function adviceOf(node: ts.Node): ts.TextRange | undefined {
  if (!ts.isNewExpression(node) || !node.arguments || node.arguments.some(ts.isSpreadElement)) return undefined;
  const name = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
  const position = ts.isIdentifier(name) ? FIX_POSITIONS.get(name.text) : undefined;
  if (position === undefined) return undefined;
  const [before, fix] = node.arguments.slice(position - 1);
  if (!before || !fix || fix.getText() === "known.fix") return undefined;
  return { pos: before.end, end: fix.end };
}

/** Drops the `fix` argument wherever JavaScript makes an error. No condition changes, so the same calls are refused. */
export function withoutAdvice(code: string): string {
  let kept = "";
  let from = 0;
  function visit(node: ts.Node): void {
    const advice = adviceOf(node);
    if (advice) {
      kept += code.slice(from, advice.pos);
      from = advice.end;
    } else ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile("built.js", code, ts.ScriptTarget.Latest, true));
  return kept + code.slice(from);
}
