/** Texts by name. */
export type Texts = Readonly<Record<string, string>>;

const HEADING: RegExp = /^\/\/\/\/ (.+)\n/m;

/** Joins texts into one, each under a line `//// NAME`. */
export function toArchive(texts: Texts): string {
  return Object.entries(texts)
    .map(([name, text]) => {
      if (HEADING.test(text)) throw new Error(`${name} has a line that starts with "//// ", so it cannot be archived`);
      return `//// ${name}\n${text.trimEnd()}\n`;
    })
    .join("");
}

/** Splits what {@link toArchive} joined. */
export function fromArchive(archive: string): Texts {
  const [, ...parts] = archive.split(HEADING);
  return Object.fromEntries(parts.flatMap((name, i) => (i % 2 ? [] : [[name, parts[i + 1] ?? ""]])));
}
