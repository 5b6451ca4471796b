import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { Parser } from "htmlparser2";
import { filesIn } from "../../../packages/tooling/src/workspace.js";

interface Document {
  readonly ids: Set<string>;
  readonly links: Set<string>;
}

const ORIGIN: string = "http://site.invalid";

function read(file: string): Document {
  const found: Document = { ids: new Set(), links: new Set() };
  new Parser({
    onattribute(name, value): void {
      if (name === "id") found.ids.add(value);
      if (name === "href" || name === "src") found.links.add(value);
    },
  }).end(readFileSync(file, "utf8"));
  return found;
}

/** Each link of a built site that leads to no file of it, or to no anchor. Links to other sites are not followed. */
export function brokenLinks(folder: string): string[] {
  const documents = new Map(filesIn(folder, /\.html$/).map((file) => [file, read(file)]));
  return [...documents].flatMap(([file, { links }]) => {
    const page = relative(folder, file);
    const isBroken = (link: string): boolean => {
      const { origin, pathname, hash } = new URL(link, `${ORIGIN}/${page}`);
      if (origin !== ORIGIN) return false;
      const target = join(folder, decodeURIComponent(pathname).replace(/\/$/, "/index.html"));
      return hash ? !documents.get(target)?.ids.has(decodeURIComponent(hash.slice(1))) : !existsSync(target);
    };
    return [...links].filter(isBroken).map((link) => `${page}: ${link}`);
  });
}
