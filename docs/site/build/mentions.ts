/** Inline code that is spelt like an export. */
export interface Mention {
  readonly name: string;
  readonly page: string;
  /** The heading of its column, if it is in a table. */
  readonly column: string | undefined;
  /** The words on each side of it. */
  readonly before: string;
  readonly after: string;
}

/** The pages whose tables list Wend's exports. */
const CATALOGUES: RegExp = /^docs\/(operations|shapes|effects|find-the-name)\.md$/;

/** The pages about other libraries, which have many of the same names. */
const COMPARISONS: RegExp = /^docs\/(coming-from|interop)\b/;

/** The headings of columns that list the parts of something else. */
const PARTS: RegExp = /^(Option|Member|Method|Field)s?$/;

/** The names that a page's examples import from Wend. */
export function namesImportedBy(markdown: string): Set<string> {
  const imports = markdown.matchAll(/^import (?:type )?\{([^}]*)\} from "@?wend\b/gm);
  return new Set([...imports].flatMap(([, names = ""]) => names.match(/\w+/g) ?? []));
}

/**
 * Whether a mention means the export, and not an option or another library's function. A name of several words, such
 * as `mapAsync`, seldom means anything else. One word, such as `size`, needs a sign that it does not.
 */
export function meansTheExport({ name, page, column, before, after }: Mention, imported: ReadonlySet<string>): boolean {
  const isCalledAPart = /\b(option|member|method|field)s? $/i.test(before) || /^ (option|method|field)/.test(after);
  const hasAnotherOwner = /(?<!Wend)['’]s $/.test(before);
  if (isCalledAPart || hasAnotherOwner || PARTS.test(column ?? "")) return false;

  const hasSeveralWords = /[a-z][A-Z]/.test(name);
  if (COMPARISONS.test(page)) return column === undefined ? hasSeveralWords && imported.has(name) : column === "Wend";
  return hasSeveralWords || imported.has(name) || (column !== undefined && CATALOGUES.test(page));
}
