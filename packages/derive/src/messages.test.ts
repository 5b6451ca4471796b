import { join } from "node:path";
import { root } from "@wend/tooling/workspace";
import ts from "typescript";
import { expect, test } from "vitest";

const mistakes = [
  ["{ name: string }", "fields({ name: element })"],
  ["{ tags: string[] }", "fields({ tags: each(arrays, element) })"],
  ["{ kind: 'a'; name: string } | { kind: 'b' }", "variants('kind', { a: { name: element }, b: {} })"],
  ["string[]", "each(arrays, element)"],
  ["string | undefined", "optional(element)"],
  ["[string, number]", "tuple([element, undefined])"],
  ["string", "element"],
  ["{ name: string }[]", "each(arrays, fields({ name: element }))"],
];

const empty = [
  ["{ name: string }", "fields({})"],
  ["{ name: string }[] | undefined", "optional(each(arrays, fields({})))"],
  ["{ kind: 'a' } | { kind: 'b' }", "variants('kind', { a: {}, b: {} })"],
  ["[string]", "tuple([undefined])"],
];

const header = `import { arrays } from "@wend/array"; import type { Shape } from "@wend/core"; import { derive, each, element, fields, optional, tuple, variants } from "@wend/derive";`;

/** What the compiler says of each line. */
function compile(lines) {
  const { options } = ts.convertCompilerOptionsFromJson(
    ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile).config.compilerOptions,
    root,
  );
  const name = join(root, "mistakes.ts").replaceAll("\\", "/");
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === name ? [header, ...lines].join("\n") : ts.sys.readFile(file));
  const program = ts.createProgram([name], { ...options, baseUrl: root }, host);
  const file = program.getSourceFile(name);
  const said = lines.map(() => "");
  for (const { start, messageText } of program.getSemanticDiagnostics(file))
    said[file.getLineAndCharacterOfPosition(start).line - 1] += ts.flattenDiagnosticMessageText(messageText, "\n");
  return said;
}

test("describing a type with no type parameter names focus, and describing no elements still compiles", () => {
  const lines = [...mistakes, ...empty].map(
    ([type, description]) => `{ interface T extends Shape { Rebuilt: ${type} } derive<T>(() => ${description}); }`,
  );
  expect(compile(lines)).toEqual([
    ...mistakes.map(() => expect.stringContaining("no type parameter, use focus")),
    ...empty.map(() => ""),
  ]);
});
