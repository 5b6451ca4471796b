import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The repository's root. */
export const root: string = fileURLToPath(new URL("../../..", import.meta.url));

/** One folder of `packages`, with its manifest. */
export interface Package {
  readonly folder: string;
  readonly name: string;
  readonly private?: boolean;
  readonly exports?: Record<string, unknown>;
  readonly dependencies?: Record<string, string>;
}

/** Every package in the workspace. */
export const packages: readonly Package[] = readdirSync(join(root, "packages")).map((name) => {
  const folder = join(root, "packages", name);
  return { folder, ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) };
});

/** The packages that users can install. */
export const published: readonly Package[] = packages.filter((entry) => !entry.private);

/** Something that users can import. */
export interface EntryPoint {
  /** What they write, such as `@wend/laws/queue`. */
  readonly specifier: string;
  /** The folder of its package. */
  readonly folder: string;
  readonly source: string;
  /** The built files' path, without an ending. */
  readonly built: string;
}

/** Every subpath of every published package. */
export const entryPoints: readonly EntryPoint[] = published.flatMap(({ name, folder, exports = {} }) =>
  Object.keys(exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => {
      const file = subpath.slice(2) || "index";
      return {
        specifier: name + subpath.slice(1),
        folder,
        source: join(folder, "src", `${file}.ts`),
        built: join(folder, "dist", file),
      };
    }),
);

/** The entry points that are public API. An `internal` one is for Wend's own packages. */
export const publicEntryPoints: readonly EntryPoint[] = entryPoints.filter(
  ({ specifier }) => !specifier.endsWith("/internal"),
);

/** The files below `folder` whose names match. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}
