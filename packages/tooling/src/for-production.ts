import ts from "typescript";

/** Which argument is the advice: of an error's constructor, or of a check that only passes it on. It is the last. */
const ADVICE_POSITIONS: ReadonlyMap<string, number> = new Map([
  ["MismatchError", 3],
  ["CycleError", 1],
  ["checkCallback", 1],
  ["checkFields", 4],
  ["checkFiniteWait", 2],
  ["checkInOrder", 4],
]);

/** The advice of an error that restates another. It is kept, since that one may be a user's own. */
const RESTATED = "known.fix";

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
  visit(ts.createSourceFile("code.js", code, ts.ScriptTarget.Latest, true));
  return kept + code.slice(from);
}

function calleeOf({ expression }: ts.CallExpression | ts.NewExpression): string {
  return (ts.isPropertyAccessExpression(expression) ? expression.name : expression).getText();
}

function withoutAdvice(node: ts.Node): string | undefined {
  if (!(ts.isNewExpression(node) || ts.isCallExpression(node))) return undefined;
  const position = ADVICE_POSITIONS.get(calleeOf(node));
  if (position === undefined || !node.arguments || node.arguments.some(ts.isSpreadElement)) return undefined;
  const given = node.arguments.map((argument) => argument.getText());
  if (given.length <= position || given[position] === RESTATED) return undefined;
  const kept = given.slice(0, position);
  // An empty path is the default, and was written only to get to the advice.
  if (calleeOf(node) === "MismatchError" && kept.at(-1) === "[]") kept.pop();
  return `${ts.isNewExpression(node) ? "new " : ""}${node.expression.getText()}(${kept.join(", ")})`;
}

function withoutDevelopmentCheck(node: ts.Node): string | undefined {
  return ts.isCallExpression(node) && calleeOf(node) === "inDevelopment" ? "void 0" : undefined;
}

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

/** Makes the production build of some JavaScript: it drops the advice of errors, and what runs `inDevelopment`. */
export function forProduction(code: string): string {
  return [withoutAdvice, withoutDevelopmentCheck, withoutUnreadText].reduce(replacing, code);
}
