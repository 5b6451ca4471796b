// Loads each module that is named on the command line, and prints the smoke test's result.
require("./smoke.cjs");

for (const specifier of process.argv.slice(2)) require(specifier);
globalThis.smoke(require).then((result) => console.log(JSON.stringify(result)));
