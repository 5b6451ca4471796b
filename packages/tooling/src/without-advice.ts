import ts from "typescript";

/** Which argument of each error's constructor is the advice. */
const FIX_POSITIONS: ReadonlyMap<string, number> = new Map([
  ["MismatchError", 3],
  ["CycleError", 1],
]);

/** Gives the text to put in a node's place, or `undefined` to look inside it. */
type Replacer = (node: ts.Node) => string | undefined;

function replacing(code: string, replace: Replacer): string {
  let kept = "";
  let from = 0;
  function visit(node: ts.Node): void {
    const text = replace(node);
    if (text === undefined) ts.forEachChild(node, visit);
    else {
      kept += code.slice(from, node.getStart()) + text;
      from = node.end;
    }
  }
  visit(ts.createSourceFile("code.ts", code, ts.ScriptTarget.Latest, true));
  return kept + code.slice(from);
}

/** Replaces each expression that makes an error with advice. `write` gets that expression without it, and the advice. */
export function replacingAdvice(code: string, write: (error: string, advice: string) => string): string {
  return replacing(code, (node) => {
    if (!ts.isNewExpression(node) || !node.arguments || node.arguments.some(ts.isSpreadElement)) return undefined;
    const name = ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression;
    const position = ts.isIdentifier(name) ? FIX_POSITIONS.get(name.text) : undefined;
    const given = node.arguments.map((argument) => argument.getText());
    const advice = position === undefined ? undefined : given[position];
    return advice && write(`new ${node.expression.getText()}(${given.slice(0, position).join(", ")})`, advice);
  });
}

/** The advice of an error that restates another. It is kept, since that one may be a user's own. */
export const RESTATED = "known.fix";

function countUses(node: ts.Node, name: string): number {
  let count = ts.isIdentifier(node) && node.text === name ? 1 : 0;
  ts.forEachChild(node, (child) => {
    count += countUses(child, name);
  });
  return count;
}

/** Text that only the dropped arguments read: an Expectation's `ifAsync`, and a `fix` or an `order` with no use left. */
function withoutUnreadText(node: ts.Node): string | undefined {
  if (ts.isPropertyAssignment(node) && node.name.getText() === "ifAsync" && ts.isStringLiteral(node.initializer))
    return "ifAsync: void 0";
  if (!(ts.isVariableDeclaration(node) || ts.isParameter(node)) || !node.initializer) return undefined;
  const name = node.name.getText();
  const scope = ts.findAncestor(node, ts.isFunctionLike);
  return /^(fix|order)$/.test(name) && scope && countUses(scope, name) === 1 ? `${name} = void 0` : undefined;
}

/** Drops the advice wherever JavaScript makes an error. No condition changes, so the same calls are refused. */
export function withoutAdvice(code: string): string {
  const bare = replacingAdvice(code, (error, advice) =>
    advice === RESTATED ? `${error.slice(0, -1)}, ${advice})` : error,
  );
  return replacing(bare, withoutUnreadText);
}
