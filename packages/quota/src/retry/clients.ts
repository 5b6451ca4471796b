// All that Wend knows of other libraries' errors. `clients.test.ts` in `packages/release` tries it with the real ones.

/** @internal What one error tells of a failed request. */
export interface Reading {
  readonly status?: unknown;
  readonly headers?: unknown;
  /** The reply's body, which may be an unread stream. */
  readonly body?: unknown;
  /** The seconds that the service asks for, where they are not in a header. */
  readonly seconds?: unknown;
  /** What the error means, where its status does not tell. "passing" is worth a retry, and "lasting" is not. */
  readonly kind?: "abort" | "timeout" | "passing" | "lasting" | false;
}

/** The names of the errors that the AWS SDK itself retries, though their status may be 400 or 509. */
const AWS_PASSING =
  /Throttl|^(Bandwidth|Request)?LimitExceeded|ThroughputExceeded|^RequestTimeout|^TooManyRequests|^TransactionInProgress|^PriorRequestNotComplete/;

const SLACK_PASSING = /^(rate_?limited|internal_error|fatal_error|service_unavailable|request_timeout)$/;

// biome-ignore lint/suspicious/noExplicitAny: each row reads fields that only its own client's errors have
type Client = (error: any) => Reading | false;

/** Each entry reads the errors of some clients. Where several give the same field of a Reading, the first wins. */
const CLIENTS: readonly Client[] = [
  ({ name }) => name === "MismatchError" && { kind: "lasting" },
  // axios and gaxios report a timeout as an abort, and keep the signal that tells them apart.
  ({ name, config }) =>
    (name === "TimeoutError" || config?.signal?.reason?.name === "TimeoutError") && { kind: "timeout" },
  // fetch and most others; axios; got.
  ({ name }) => ["AbortError", "CanceledError", "CancelError"].includes(name) && { kind: "abort" },
  // The OpenAI client's abort has no name, and a bundler may rename its class.
  ({ message }) => message === "Request was aborted." && { kind: "abort" },
  ({ constructor: kind }) => kind?.name === "APIUserAbortError" && { kind: "abort" },
  // axios, gaxios, got, ky, Octokit and ofetch.
  ({ response }) =>
    response && {
      status: response.status ?? response.statusCode,
      headers: response.headers,
      body: response.body ?? response.data,
    },
  // AWS SDK v3.
  ({ name, $metadata, $response, $retryable }) =>
    $metadata && {
      status: $metadata.httpStatusCode,
      headers: $response?.headers,
      kind: (Boolean($retryable) || AWS_PASSING.test(name)) && "passing",
    },
  // The ai SDK.
  ({ responseHeaders, isRetryable }) =>
    responseHeaders && { headers: responseHeaders, kind: isRetryable === true && "passing" },
  // Slack, which refuses most things with a 200.
  ({ code, retryAfter }) => code === "slack_webapi_rate_limited_error" && { seconds: retryAfter },
  ({ code, data }) =>
    code === "slack_webapi_platform_error" && {
      seconds: data?.response_metadata?.retryAfter,
      kind: SLACK_PASSING.test(data?.error) ? "passing" : "lasting",
    },
  // A thrown Response, undici's reply, and the OpenAI and Anthropic clients.
  ({ status, headers, body }) => ({ status, headers, body }),
  ({ statusCode }) => ({ status: statusCode }),
];

/**
 * @internal The Readings of an error, and then of each error that it wraps. The ai SDK calls its `cause` `lastError`,
 * and Slack calls it `original`.
 */
export function readingsOf(error: unknown): Reading[][] {
  const chain = new Set([Object(error)]);
  for (const { cause, lastError, original } of chain) {
    const inner = cause ?? lastError ?? original;
    if (inner) chain.add(Object(inner));
  }
  return [...chain].map((link) => CLIENTS.flatMap((client) => client(link) || []));
}
