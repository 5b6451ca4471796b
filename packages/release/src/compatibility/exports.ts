import { pathToFileURL } from "node:url";
import type { ModuleFiles, Modules } from "@wend/tooling/modules";
import ts from "typescript";

/** The names that an entry point exports. A class is in both lists. */
export interface Exports {
  readonly values: readonly string[];
  readonly types: readonly string[];
}

/** The values that a module has when it is loaded, and the types that it has in `program`. */
export async function exportsOf(program: ts.Program, { code, types }: ModuleFiles): Promise<Exports> {
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(types);
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${types} is not a module`);
  const isType = (symbol: ts.Symbol): boolean => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return target.declarations !== undefined && (target.flags & ts.SymbolFlags.Type) !== 0;
  };
  const typeNames = checker
    .getExportsOfModule(module)
    .filter(isType)
    .map(({ name }) => name);
  return { values: Object.keys(await import(pathToFileURL(code).href)).sort(), types: typeNames.sort() };
}

/** A sentence for each export of a release that is gone from the `current` entry points. */
export async function missingExports(
  released: Readonly<Record<string, Exports>>,
  program: ts.Program,
  current: Modules,
): Promise<string[]> {
  const missing: string[] = [];
  for (const [specifier, before] of Object.entries(released)) {
    const files = current[specifier];
    if (!files) {
      missing.push(`${specifier} is no longer an entry point`);
      continue;
    }
    const now = await exportsOf(program, files);
    for (const [kind, list] of [
      ["value", "values"],
      ["type", "types"],
    ] as const) {
      const gone = before[list].filter((name) => !now[list].includes(name));
      missing.push(...gone.map((name) => `${specifier} no longer exports the ${kind} ${name}`));
    }
  }
  return missing;
}
