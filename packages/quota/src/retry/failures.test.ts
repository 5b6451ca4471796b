import { PassThrough } from "node:stream";
import { isRetryable, limiter, mapAsync, retrying, timeLimited } from "@wend/async";
import { MismatchError } from "@wend/kernel";
import { describe, expect, test, vi } from "vitest";
import { settled, useFakeClock } from "../../../tooling/src/fake-clock.fixture.js";

const { note, log } = useFakeClock();

const named = (name, more?) => Object.assign(new Error("failed"), { name, ...more });
const aws = (name, more?) => named(name, { $metadata: { httpStatusCode: 400 }, ...more });
const slack = (error, more?) => ({ code: "slack_webapi_platform_error", data: { error, ...more } });
const asking = (wait, status = 429) => ({ status, headers: { "Retry-After": wait } });
const spent = (name, reset) => ({ [`x-ratelimit-remaining${name}`]: "0", [`x-ratelimit-reset${name}`]: reset });
const cyclic = named("Error");
cyclic.cause = { cause: cyclic };

/** The wait after a first failure, or "fails". */
async function waitAfter(error, options?) {
  const onRetry = vi.fn();
  await settled(retrying(vi.fn().mockRejectedValueOnce(error), { delay: 7, onRetry, ...options })().catch(() => {}));
  return onRetry.mock.calls[0]?.[2] ?? "fails";
}

// The errors are written as the real clients give them, which `clients.test.ts` in packages/release holds to.
test.each([
  ...[null, "text", cyclic, { status: 1 }, { status: 302 }, { status: 399 }, { status: "404" }].map((error) => [
    error,
    7,
  ]),
  ...[304, 400, 403, 499].map((status) => [{ status }, "fails"]),
  [{ statusCode: 404 }, "fails"],
  [{ response: { status: 404 }, status: 500 }, "fails"],
  [{ response: { statusCode: 429, headers: { "retry-after": "2" } } }, 2000],
  [asking("0"), 7],
  [asking("Wed, 31 Dec 1969 23:59:00 GMT"), 7],
  [asking("60"), 60_000],
  [asking("2", 403), 2000],
  [asking("2", 404), "fails"],
  [{ status: 403, headers: spent("", "30") }, 30_000],
  [{ status: 403, headers: spent("") }, 7],
  [{ status: 403, headers: { ...spent("", "30"), "x-ratelimit-remaining": "1" } }, "fails"],
  [{ status: 429, headers: { ...spent("-requests", "1s"), ...spent("-tokens", "6s") } }, 6000],
  [{ status: 429, headers: { ...spent("", "30"), "retry-after": "2" } }, 2000],
  [{ status: 429, headers: { "retry-after-ms": "40", "retry-after": "2" } }, 40],
  [{ status: 400, headers: { "x-should-retry": "true" } }, 7],
  [{ status: 500, headers: { "x-should-retry": "false" } }, "fails"],
  [new Error("wrapped", { cause: new Error("twice", { cause: asking("2") }) }), 2000],
  [{ cause: { status: 404 } }, "fails"],
  [{ lastError: { status: 404 } }, "fails"],
  [{ original: named("AbortError") }, "fails"],
  [{ cause: new MismatchError("a thing", 1) }, "fails"],
  [{ status: 503, cause: named("AbortError") }, 7],
  [named("TimeoutError", { cause: named("AbortError") }), 7],
  [named("AbortError", { cause: named("TimeoutError") }), 7],
  [named("CancelError"), "fails"],
  [named("CanceledError", { config: {} }), "fails"],
  [named("CanceledError", { config: { signal: {} } }), "fails"],
  [named("CanceledError", { config: { signal: { reason: named("TimeoutError") } } }), 7],
  [new Error("Request was aborted."), "fails"],
  [new (class APIUserAbortError extends Error {})(), "fails"],
  [Object.create(null), 7],
  ...["ThrottlingException", "LimitExceededException", "RequestLimitExceeded", "RequestTimeout"].map((name) => [
    aws(name),
    7,
  ]),
  ...["TooManyRequestsException", "TransactionInProgressException", "PriorRequestNotComplete"].map((name) => [
    aws(name),
    7,
  ]),
  [aws("ValidationException"), "fails"],
  [aws("ItemCollectionSizeLimitExceededException"), "fails"],
  [aws("Other", { $retryable: {}, $response: asking("2") }), 2000],
  [{ statusCode: 409, responseHeaders: { "retry-after": "2" }, isRetryable: true }, 2000],
  [{ statusCode: 409, responseHeaders: {}, isRetryable: false }, "fails"],
  [{ code: "slack_webapi_rate_limited_error", retryAfter: 2 }, 2000],
  [{ retryAfter: 2 }, 7],
  [slack("ratelimited", { response_metadata: { retryAfter: 3 } }), 3000],
  [slack("internal_error"), 7],
  [slack("channel_not_found"), "fails"],
  [{ code: "slack_webapi_platform_error" }, "fails"],
])("failure %# leads to its wait", async (error, expected) => {
  expect([await waitAfter(error), isRetryable(error)]).toEqual([expected, expected !== "fails"]);
});

test.each([
  [500, 500],
  [0, 7],
  [-5, 7],
  [undefined, 2000],
  [null, 2000],
  [Number.NaN, 2000],
  [Infinity, "fails"],
])("retryAfter that gives %s leads to %s", async (asked, expected) => {
  expect(await waitAfter({ ...asking("2"), asked }, { retryAfter: (error) => error.asked })).toBe(expected);
});

test.each([
  [undefined, "a@0 b@60000"],
  [5000, "a@0 b@5000"],
  [120_000, "a@0 b@120000 a@120000"],
  [Infinity, "a@0 b@120000 a@120000"],
])("under a maxRetryAfter of %s, a wait of two minutes pauses the others", async (maxRetryAfter, expected) => {
  const f = retrying(
    vi.fn(note).mockImplementationOnce((name) => Promise.reject(asking("120", note(name)))),
    { maxRetryAfter },
  );
  const api = limiter(1);
  await settled(Promise.allSettled(["a", "b"].map((name) => api.run((context) => f(name, context)))));
  expect(log()).toBe(expected);
});

test("a wait that no timer can make fails the call", async () => {
  expect(await waitAfter(asking("3000000"), { maxRetryAfter: Infinity })).toBe("fails");
});

test("mistakes in the options for waits are named", async () => {
  expect(() => retrying(String, { maxRetryAfter: -1 })).toThrow("at maxRetryAfter");
  expect(() => retrying(String, { retryAfter: 5 })).toThrow("a function at retryAfter");
  const failing = (options) => retrying(() => Promise.reject("no"), options)();
  await expect(failing({ retryAfter: () => "5" })).rejects.toThrow("milliseconds or undefined at retryAfter");
  await expect(failing({ delay: () => -1 })).rejects.toThrow("at delay");
});

describe("the body of a reply", () => {
  const busy = () => new Response("later", { status: 503 });
  const failWith = (errors, options?) =>
    settled(retrying(() => Promise.reject(errors.shift()), { delay: 1, ...options })());

  test("is cancelled when the reply is dropped, and left for the caller of the last try", async () => {
    const replies = [busy(), busy(), busy()];
    await expect(failWith([replies[0], { cause: { response: replies[1] } }, replies[2]])).rejects.toBe(replies[2]);
    expect(replies.map(({ bodyUsed }) => bodyUsed)).toEqual([true, true, false]);
  });

  test("can be read by onRetry, and is left to a reader that it has begun", async () => {
    const texts = [];
    await failWith([busy(), busy()], { onRetry: (reply) => void texts.push(reply.text()) }).catch(() => {});
    expect(await Promise.all(texts)).toEqual(["later", "later"]);
  });

  test.each([
    [() => "other", true],
    [(reply) => reply, false],
    [(cause) => new Error("gave up", { cause }), false],
  ])("is dropped when onRetry throws, unless that passes it on (%#)", async (thrown, isDropped) => {
    const reply = busy();
    await expect(failWith([reply], { onRetry: (error) => Promise.reject(thrown(error)) })).rejects.toBeDefined();
    expect(reply.bodyUsed).toBe(isDropped);
  });

  test("that is a Node stream is destroyed, unless someone has paused it", async () => {
    const [unread, paused] = [new PassThrough(), new PassThrough().pause()];
    await failWith([{ response: { data: unread } }, { body: paused }]).catch(() => {});
    expect([unread.destroyed, paused.destroyed, unread.emit("error", "reset")]).toEqual([true, false, true]);
  });
});

describe.each([
  ["retrying", (f) => retrying(f), "never tried again"],
  ["timeLimited", (f) => timeLimited(f, 10), "works later"],
])("%s", (_, wrap, reason) => {
  test.each([false, true])("calls nothing under a signal that has aborted, with a limiter: %s", async (isLimited) => {
    const api = isLimited ? limiter(1) : undefined;
    const f = vi.fn();
    await expect(wrap(f)({ signal: AbortSignal.abort("stop") })).rejects.toBe("stop");
    const controller = new AbortController();
    const inside = [];
    const late = async (_item, _index, context) => {
      controller.abort("stop");
      inside.push(await wrap(f)(context).catch((error) => error));
    };
    await expect(mapAsync([1], late, { limiter: api, signal: controller.signal, drain: true })).rejects.toBe("stop");
    expect([inside, f.mock.calls]).toEqual([["stop"], []]);
  });

  test("refuses a generator, and a function that gives one", async () => {
    for (const generator of [async function* () {}, function* () {}]) {
      expect(() => wrap(generator)).toThrow(new RegExp(`no generator.*${reason}`));
      await expect(wrap(() => generator())()).rejects.toThrow(reason);
      expect(await wrap(async () => generator())()).toHaveProperty("next");
    }
  });
});
