// Works out the constant arithmetic in the JavaScript that it is given, from the leaves up, and prints the program.
import { anywhere } from "@wend/focus";
import { rewrite } from "@wend/rewrite";
import { type AnyNode, type BinaryOperator, parse } from "acorn";
import { generate } from "astring";

const ARITHMETIC: Partial<Record<BinaryOperator, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
};

/** The number that a node spells. A literal has no sign, so a negative number is two nodes. */
function numberIn(node: AnyNode): number | undefined {
  if (node.type === "Literal") return typeof node.value === "number" ? node.value : undefined;
  const negated = node.type === "UnaryExpression" && node.operator === "-" ? numberIn(node.argument) : undefined;
  return negated === undefined ? undefined : -negated;
}

function fold(node: AnyNode): AnyNode | undefined {
  if (node.type !== "BinaryExpression") return undefined;
  const [left, right] = [numberIn(node.left), numberIn(node.right)];
  const value = left === undefined || right === undefined ? undefined : ARITHMETIC[node.operator]?.(left, right);
  if (value === undefined || !Number.isFinite(value)) return undefined;
  const { start, end } = node;
  const literal = { type: "Literal", value: Math.abs(value), start, end } as const;
  if (Object.is(value, literal.value)) return literal;
  return { type: "UnaryExpression", operator: "-", prefix: true, argument: literal, start, end };
}

const isNode = (value: unknown): boolean => typeof Object(value).type === "string";

const [code = "const day = 24 * 60 * 60, left = (1 - 3) * 2 + day;"] = process.argv.slice(2);
try {
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  process.stdout.write(generate(rewrite(anywhere<AnyNode>(isNode, { enter: isNode }), program, fold)));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
