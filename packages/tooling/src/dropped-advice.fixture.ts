import { chai } from "vitest";

// Lets the tests' `toThrow` judge an error of the production build: its own message, followed by the advice that the
// build dropped from it, must match. So the call must still be refused, with what was expected, what came and where.

globalThis.adviceOf ??= new WeakMap();
const { adviceOf } = globalThis;

globalThis.dropped = (error, advice) => {
  if (advice) adviceOf.set(error, advice);
  return error;
};
globalThis.restated = (error, known) => globalThis.dropped(error, known.fix ?? adviceOf.get(known));

/** The message that an error has in development. */
function advised(error) {
  if (!adviceOf.has(error)) return error;
  if (error.fix !== undefined) throw new Error(`The advice was not dropped from: ${error.message}`);
  return Object.create(error, { message: { value: `${error.message}: ${adviceOf.get(error)}` } });
}

function judgingAdvised(original) {
  return function (expected) {
    const subject = chai.util.flag(this, "object");
    const isText = typeof expected === "string" || expected instanceof RegExp;
    const run = () => {
      try {
        subject();
      } catch (error) {
        throw advised(error);
      }
    };
    if (isText) chai.util.flag(this, "object", typeof subject === "function" ? run : advised(subject));
    return original.call(this, expected);
  };
}

if (!globalThis.isToThrowPatched) chai.Assertion.overwriteMethod("toThrow", judgingAdvised);
globalThis.isToThrowPatched = true;
