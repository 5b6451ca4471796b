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
  readonly dependencies?: Record<string, string>;
}

/** Every package in the workspace. */
export const packages: readonly Package[] = readdirSync(join(root, "packages")).map((name) => {
  const folder = join(root, "packages", name);
  return { folder, ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) };
});

/** The packages that users can install. */
export const published: readonly Package[] = packages.filter((entry) => !entry.private);

/** The files below `folder` whose names match. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}
