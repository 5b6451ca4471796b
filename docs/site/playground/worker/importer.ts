import { inspect } from "node-inspect-extracted";
import { instrument, type Module } from "./instrument.js";
import type { Recorder } from "./recorder.js";

/** The entry points, by what a program writes to import them. */
export type Modules = Readonly<Record<string, Module>>;

/** Points to an export that differs from `name` only in its letter case, or in its entry point. */
function adviceFor(name: string, specifier: string, modules: Modules): string {
  for (const other of [specifier, ...Object.keys(modules)]) {
    const match = Object.keys(modules[other] ?? {}).find((known) => known.toLowerCase() === name.toLowerCase());
    if (match) return ` Did you mean "${match}"${other === specifier ? "" : ` from "${other}"`}?`;
  }
  return "";
}

/** The program's `require`. Its modules record their callbacks, and throw when a name that they lack is read. */
export function importer(modules: Modules, record: Recorder): (specifier: string) => Module {
  return (specifier) => {
    const module = Object.hasOwn(modules, specifier) ? modules[specifier] : undefined;
    if (!module) throw new Error(`The playground has no "${specifier}". It has ${Object.keys(modules).join(", ")}`);
    return new Proxy(instrument(module, record), {
      get(exports, name): unknown {
        // Without this mark, `import * as` would take a copy that checks nothing.
        if (name === "__esModule") return true;
        // Logging a module would otherwise try names such as `length`.
        if (name === inspect.custom) return () => exports;
        // `await import()` asks for `then`.
        if (typeof name === "symbol" || name === "then" || name in exports) return Reflect.get(exports, name);
        throw new Error(`"${specifier}" has no export named "${name}".${adviceFor(name, specifier, modules)}`);
      },
    });
  };
}
