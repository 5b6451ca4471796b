// What `retrying` makes of a failure.

import { type HeaderReader, headerReader } from "../headers/header-reader.js";
import { untilRetry } from "../headers/header-times.js";
import { type StatedQuota, statedQuotas } from "../headers/stated-quotas.js";
import { type Reading, readingsOf } from "./clients.js";

function headersIn(readings: readonly Reading[]): HeaderReader {
  return headerReader(Object(readings.find(({ headers }) => headers)?.headers));
}

function spentQuotas(header: HeaderReader): StatedQuota[] {
  return statedQuotas(header).filter(({ remaining }) => !remaining);
}

function isPassingStatus(status: number, header: HeaderReader): boolean {
  // GitHub answers with a 403 when a quota is spent.
  if (status === 403) return untilRetry(header) !== undefined || spentQuotas(header).length > 0;
  return status < 400 ? status !== 304 : status >= 500 || status === 408 || status === 429;
}

/**
 * The default rule of {@link retrying}: whether another try might help. It turns down an abort, a MismatchError, a 304,
 * and a 4xx other than 408, 429 and a 403 that asks for a wait. It obeys `x-should-retry`, and looks under `cause`.
 *
 * @example
 * const when = (error: unknown) =>
 *   isRetryable(error) || (error instanceof Response && error.status === 409);
 * [404, 409, 503].map((status) => when(new Response(null, { status })));
 * // => [false, true, true]
 */
export function isRetryable(error: unknown): boolean {
  const chain = readingsOf(error);
  for (const readings of chain) {
    const header = headersIn(readings);
    const advice = header("x-should-retry");
    if (advice === "true" || advice === "false") return advice === "true";
    const kind = readings.find((reading) => reading.kind)?.kind;
    // Node and the AWS SDK call it an abort when a signal has timed out, and give the timeout as its cause.
    if (kind === "abort") return chain.flat().some((reading) => reading.kind === "timeout");
    if (kind === "passing" || kind === "lasting") return kind === "passing";
    const status = readings.map((reading) => reading.status).find((one) => typeof one === "number");
    if (status !== undefined) return isPassingStatus(status, header);
    if (kind === "timeout") return true;
  }
  return true;
}

/** @internal The milliseconds that the service asks for, or else those until all its spent quotas have reset, or else 0. */
export function askedWait(error: unknown): number {
  const readings = readingsOf(error).flat();
  const header = headersIn(readings);
  const seconds = readings.find((reading) => Number(reading.seconds) > 0)?.seconds ?? 0;
  return (
    untilRetry(header) || Math.max(Number(seconds) * 1000, ...spentQuotas(header).map(({ resetsIn = 0 }) => resetsIn))
  );
}

/** @internal Frees the connection of a reply that nobody will read. A body that is being read is left alone. */
export function dropReply(error: unknown): void {
  for (const { body } of readingsOf(error).flat()) {
    const stream = Object(body);
    if (stream.locked === false) stream.cancel?.().catch(() => {});
    // Destroying a Node stream can raise an error on it.
    else if (stream.readableFlowing === null) stream.on("error", () => {}).destroy();
  }
}
