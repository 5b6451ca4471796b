import Slugger from "github-slugger";

/** Where the API reference describes an export. */
export interface ApiEntry {
  readonly name: string;
  /** Such as `api/async.md`. */
  readonly page: string;
  readonly anchor: string;
}

/** A page of the reference without its last part, which only points to what other modules declare. */
export function withoutReExports(markdown: string): string {
  return markdown.replace(/^## References$.*/ms, "");
}

function entriesOn(page: string, markdown: string): ApiEntry[] {
  // An earlier heading with the same words, such as an option's, gives an anchor a number.
  const slugger = new Slugger();
  return [...withoutReExports(markdown).matchAll(/^(#+) (.+)$/gm)].flatMap(([, level, heading = ""]) => {
    const anchor = slugger.slug(heading);
    return level === "###" ? [{ name: heading.replace("()", ""), page, anchor }] : [];
  });
}

/** The entries on those of these pages that are the API reference. */
export function apiEntries(pages: ReadonlyMap<string, string>): ApiEntry[] {
  return [...pages].flatMap(([page, markdown]) => (page.startsWith("api/") ? entriesOn(page, markdown) : []));
}

/**
 * The entry that a name must mean, if there is just one. An adapter's `allErrors` gives way to Wend's own, except on a
 * page that uses adapters.
 */
export function entryFor(name: string, entries: readonly ApiEntry[], usesAdapters = false): ApiEntry | undefined {
  const all = entries.filter((entry) => entry.name === name);
  if (all.length === 1) return all[0];
  const own = all.filter(({ page }) => !page.startsWith("api/interop/"));
  return own.length === 1 && !usesAdapters ? own[0] : undefined;
}
