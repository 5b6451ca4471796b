import ts from "typescript";
import { declarationUses, released } from "./declaration-uses.js";
import { has, typeArguments, withThisAs } from "./signature-text.js";

/** The name that each local name is exported under, where a report has `export { local as exported }`. */
function exportedNames(file: ts.SourceFile): Map<string, string> {
  const specifiers = file.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : []));
  return new Map(specifiers.map(({ name, propertyName = name }) => [propertyName.text, name.text]));
}

function declarationIn(statement: ts.Statement): { node: ts.Declaration; name: ts.DeclarationName } {
  const node = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : (statement as ts.DeclarationStatement);
  if (!node?.name) throw new Error(`Expected a named declaration, got: ${statement.getText()}`);
  return { node, name: node.name };
}

/**
 * Turns a release's API report into a module that compiles only if the current entry point can stand in for it. Each
 * exported declaration is kept under another name, and its own name is imported. So the released signatures are
 * written in the current types, and each type is checked once, by itself.
 */
export function signatureCheck(specifier: string, report: string): string {
  const file = ts.createSourceFile("report.d.ts", report, ts.ScriptTarget.Latest, true);
  const renamed = exportedNames(file);
  const imports = new Set<string>();
  const declarations: string[] = [];
  const uses = new Set<string>();
  for (const statement of file.statements) {
    if (ts.isExportDeclaration(statement)) continue;
    if (ts.isImportDeclaration(statement)) {
      imports.add(statement.getText());
      continue;
    }
    const { node, name } = declarationIn(statement);
    const local = name.getText();
    const exported = has(node, ts.ModifierFlags.Export) ? local : renamed.get(local);
    const before = report.slice(statement.getStart(), name.getStart()).replace(/^export /, "");
    const after = report.slice(name.end, statement.end);
    // The copy of a class lacks its private members, so its `this` would meet no constraint that names the class.
    const body = ts.isClassDeclaration(node) ? withThisAs(local + typeArguments(node), after) : after;
    declarations.push(`declare ${before}${exported ? released(local) : local}${body}`);
    if (!exported) continue;
    imports.add(`import { ${exported} as ${local} } from "${specifier}";`);
    for (const use of declarationUses(node, local)) uses.add(use);
  }
  return [...imports, ...declarations, ...uses, "export {};\n"].join("\n");
}
