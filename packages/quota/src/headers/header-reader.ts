/** @internal Gives the trimmed text of the header with a name in lower case, or "" if there is none. */
export type HeaderReader = (name: string) => string;

/** @internal Reads a Headers object, a Map or a list of pairs, something else with a `get`, or a record. */
export function headerReader(headers: object): HeaderReader {
  const source =
    Symbol.iterator in headers || typeof Object(headers).get !== "function" ? inLowerCase(headers) : Object(headers);
  return (name) => String(source.get(name) ?? "").trim();
}

function inLowerCase(headers: object): Map<string, unknown> {
  const entries = Symbol.iterator in headers ? [...(headers as Iterable<unknown[]>)] : Object.entries(headers);
  return new Map(entries.map((entry) => [String(entry?.[0]).toLowerCase(), entry?.[1]]));
}
