// Loads each module that is named on the command line, and prints the smoke test's result.
import "./smoke.cjs";

for (const specifier of process.argv.slice(2)) await import(specifier);
console.log(JSON.stringify(await globalThis.smoke((specifier) => import(specifier))));
