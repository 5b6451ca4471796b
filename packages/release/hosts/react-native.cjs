// Gives Node the globals of a React Native that installs the abort-controller package, and prints the tests' results.
const { AbortController, AbortSignal } = require("abort-controller/dist/abort-controller");

Object.assign(globalThis, { AbortController, AbortSignal });
for (const name of ["DOMException", "MessageChannel", "structuredClone", "Event", "EventTarget", "crypto"])
  delete globalThis[name];

require("./smoke.cjs");
require("./cancelling.cjs");
for (const specifier of process.argv.slice(2)) require(specifier);

async function main() {
  const results = { smoke: await globalThis.smoke(require), cancelling: await globalThis.cancelling(require("wend")) };
  console.log(JSON.stringify(results));
}

main();
