import { readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { docExamples, fileNameOf, supportFiles, withAssertions } from "@wend/tooling/doc-examples";
import { entryPoints, filesIn, packages, root } from "@wend/tooling/workspace";
import type { Texts } from "../compatibility/archive.js";

/** The examples of the docs, with their claims as assertions, and the files that they load. */
export function examples(): Texts {
  return Object.fromEntries([
    ...supportFiles().map(({ name, code }) => [name, code]),
    ...docExamples().map(({ place, code }) => [`${fileNameOf(place)}.ts`, withAssertions(code)]),
  ]);
}

function flatName(file: string): string {
  return fileNameOf(relative(join(root, "packages"), file).replace(/\.ts$/, ""));
}

/** The type tests and their fixtures as files of one folder, which import Wend by its packages' names. */
export function typeTests(): Texts {
  const files = new Set([
    ...packages.flatMap(({ folder }) => filesIn(join(folder, "src"), /\.test-d\.ts$/)),
    join(root, "packages/release/consumer/exact.ts"),
  ]);
  const texts: Record<string, string> = {};
  // The loop also reaches the fixtures that it adds.
  for (const file of files) {
    texts[`${flatName(file)}.ts`] = readFileSync(file, "utf8").replace(/from "(\.[^"]*)\.js"/g, (_, path: string) => {
      const target = join(dirname(file), `${path}.ts`);
      const entry = entryPoints.find(({ source }) => source === target);
      if (entry) return `from "${entry.specifier}"`;
      if (!target.endsWith(".fixture.ts")) throw new Error(`${file} imports ${path}, which users cannot import`);
      files.add(target);
      return `from "./${flatName(target)}.js"`;
    });
  }
  return texts;
}
