import { entryPoints } from "./workspace.js";

/** The two files that a user's import finds. In the source they are one. */
export interface ModuleFiles {
  readonly code: string;
  readonly types: string;
}

/** The files behind each specifier. */
export type Modules = Readonly<Record<string, ModuleFiles>>;

/** Wend's entry points, as built or as source. */
export function wendModules(form: "built" | "source"): Modules {
  return Object.fromEntries(
    entryPoints.map(({ specifier, source, built }) => [
      specifier,
      form === "built" ? { code: `${built}.js`, types: `${built}.d.ts` } : { code: source, types: source },
    ]),
  );
}
