import type { Send } from "../messages.js";
import { hideStacks, lineOf, PROGRAM } from "./error-lines.js";
import { startHeartbeat } from "./heartbeat.js";
import { importer, type Modules } from "./importer.js";
import { printer } from "./printer.js";
import { recorder } from "./recorder.js";

/** A program as a function. It gives its variable `result` in an array, so that a promise there is not awaited. */
type Program = (require: unknown, exports: object) => Promise<unknown[]>;

/** The script starts on the first line, so each line keeps the number that it has in the editor. */
function compile(script: string): Program {
  const ending = ';return typeof result === "undefined" ? [] : [result]';
  // biome-ignore lint/security/noGlobalEval: Running the user's code is this worker's job, and `Function` adds lines.
  return globalThis.eval(`(async (require, exports) => {${script}\n${ending}})\n//# sourceURL=${PROGRAM}`);
}

function run(script: string, modules: Modules, send: Send): void {
  const began = performance.now();
  const record = recorder(send, () => performance.now() - began);
  const print = printer(send);
  let program: Program | undefined;

  hideStacks();
  startHeartbeat(send);
  for (const name of ["log", "info", "warn", "error", "debug", "dir", "table"] as const) {
    console[name] = print.log;
  }
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    print.error(event.reason, lineOf(event.reason), "Unhandled rejection: ");
  });
  addEventListener("error", (event) => {
    event.preventDefault();
    // A program that does not compile has no name yet.
    const isInProgram = !program || event.filename === PROGRAM;
    print.error(event.error, lineOf(event.error) ?? (isInProgram ? event.lineno : undefined));
  });

  send({ type: "started" });
  // A syntax error is left to the listener above, since only its event has the line.
  program = compile(script);
  program(importer(modules, record), {})
    .then((shown) => {
      if (shown.length > 0) print.result(shown[0]);
      send({ type: "finished" });
    })
    .catch((error) => print.error(error, lineOf(error)));
}

/** Waits for one CommonJS script, runs it with these modules, and reports on the port that came with it. */
export function start(modules: Modules): void {
  addEventListener(
    "message",
    ({ data, ports: [port] }: MessageEvent<string>) => run(data, modules, (message) => port?.postMessage(message)),
    { once: true },
  );
}
