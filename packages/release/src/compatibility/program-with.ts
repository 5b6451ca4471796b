import { programOf } from "@wend/tooling/compile";
import type { Modules } from "@wend/tooling/modules";
import type ts from "typescript";

/** Loads the modules, and files that import them. */
export function programWith(modules: Modules, files: readonly string[] = []): ts.Program {
  const paths = Object.fromEntries(Object.entries(modules).map(([specifier, { types }]) => [specifier, [types]]));
  // An API report imports types as it does values.
  return programOf([...Object.values(paths).flat(), ...files], { paths, verbatimModuleSyntax: false });
}
