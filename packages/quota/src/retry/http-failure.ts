// What a thrown Response and the errors of HTTP clients tell. axios, got, ky and Octokit keep the response under
// `response`, where got calls the status `statusCode`. The OpenAI client has `status` and `headers` on the error itself.

type Fields = Readonly<Record<string, unknown>>;

function placesOf(error: unknown): Fields[] {
  const own: Fields = Object(error);
  return [Object(own.response), own];
}

function statusOf(error: unknown): number | undefined {
  const candidates = placesOf(error).flatMap(({ status, statusCode }) => [status, statusCode]);
  return candidates.find((status) => typeof status === "number");
}

/** Headers are a Headers object, something else with a `get`, or a record with names in any case. */
function headerIn(headers: Fields, name: string): unknown {
  if (typeof headers.get === "function") return headers.get(name);
  return Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1];
}

/** axios calls an abort a CanceledError, and got a CancelError. The OpenAI client's has no name, and a bundler may rename its class. */
function isAbort(error: unknown): boolean {
  const { name, message, constructor: kind } = Object(error);
  if (["AbortError", "CanceledError", "CancelError"].includes(name)) return true;
  return kind?.name === "APIUserAbortError" || message === "Request was aborted.";
}

/** @internal Whether trying again might help: not after an abort, a mistake, or a 4xx other than 408 and 429. */
export function mayPass(error: unknown): boolean {
  if (isAbort(error) || Object(error).name === "MismatchError") return false;
  const status = statusOf(error) ?? 0;
  return status < 400 || status >= 500 || status === 408 || status === 429;
}

/** @internal The milliseconds that a failure's Retry-After header asks for, in seconds or with a date. */
export function retryAfter(error: unknown): number | undefined {
  const values = placesOf(error).map(({ headers }) => headerIn(Object(headers), "retry-after"));
  const text = String(values.find((value) => value !== undefined && value !== null) ?? "").trim();
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text) * 1000;
  // `Date.parse` would read "-1" as a year. Every form of an HTTP date starts with the day's name, and is in GMT.
  const date = /^(mon|tue|wed|thu|fri|sat|sun)/i.test(text)
    ? Date.parse(/GMT|UTC/.test(text) ? text : `${text} GMT`)
    : Number.NaN;
  return Number.isNaN(date) ? undefined : Math.max(0, date - Date.now());
}
