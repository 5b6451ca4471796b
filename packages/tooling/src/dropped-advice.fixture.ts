import { chai } from "vitest";

// Lets the tests' `toThrow` judge an error of the production build, whose message ends where the advice would begin.
// What a test says of the rest must still match: what was expected, what came and where.

/** The part of an expectation that is about `message`, or `undefined` if it can only be about the advice. */
function beforeAdvice(expected, message) {
  if (typeof expected === "string") {
    const heads = [...expected.matchAll(/: /g)].map(({ index }) => expected.slice(0, index));
    const head = heads.find((text) => message.endsWith(text));
    return head ?? (/^Expected|, got | at /.test(expected) ? expected : undefined);
  }
  const heads = [...expected.source.matchAll(/: |\.\*/g)].map(({ index }) => expected.source.slice(0, index));
  if (!/Expected|, got /.test(expected.source) && !heads.length) return undefined;
  return heads.map((source) => new RegExp(source)).findLast((head) => head.test(message)) ?? expected;
}

function thrownBy(subject) {
  if (typeof subject !== "function") return [subject];
  try {
    subject();
  } catch (error) {
    return [error];
  }
  return [];
}

function judgingWithoutAdvice(original) {
  return function (expected) {
    const subject = chai.util.flag(this, "object");
    if (typeof expected !== "string" && !(expected instanceof RegExp)) return original.call(this, expected);
    const thrown = thrownBy(subject);
    const [error] = thrown;
    // The call has been made, and must not be made again.
    if (typeof subject === "function") {
      chai.util.flag(this, "object", () => {
        if (thrown.length) throw error;
      });
    }
    const lacksAdvice = ["MismatchError", "CycleError"].includes(error?.name) && error.fix === undefined;
    if (!lacksAdvice || error.message.includes(expected.toString()) || expected.test?.(error.message))
      return original.call(this, expected);
    return original.call(this, beforeAdvice(expected, error.message));
  };
}

if (!globalThis.isToThrowPatched) chai.Assertion.overwriteMethod("toThrow", judgingWithoutAdvice);
globalThis.isToThrowPatched = true;
