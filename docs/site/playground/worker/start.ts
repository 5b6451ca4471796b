import type { Send } from "../messages.js";
import { instrument, type Module } from "./instrument.js";
import { printer } from "./printer.js";
import { recorder } from "./recorder.js";

type Modules = Readonly<Record<string, Module>>;

async function run(script: string, modules: Modules, send: Send): Promise<void> {
  const began = performance.now();
  const record = recorder(send, () => performance.now() - began);
  const print = printer(send);
  const require = (name: string): Module => {
    const module = Object.hasOwn(modules, name) ? modules[name] : undefined;
    if (!module) throw new Error(`The playground has no "${name}". It has ${Object.keys(modules).join(", ")}`);
    return instrument(module, record);
  };

  // A stack would name only lines of this worker's bundle.
  Object.assign(Error, { stackTraceLimit: 0 });
  for (const name of ["log", "info", "warn", "error", "debug", "dir", "table"] as const) {
    console[name] = (...values: unknown[]): void => print("log", ...values);
  }
  addEventListener("unhandledrejection", ({ reason }) => print("log", "Unhandled rejection:", reason));
  addEventListener("error", (event) => {
    event.preventDefault();
    print("log", event.message);
  });

  send({ type: "started" });
  try {
    // The array keeps a `result` that is a promise from being awaited, so it is shown as it is.
    const body = `return (async () => {${script}\n;return typeof result === "undefined" ? [] : [result]})()`;
    const shown: unknown[] = await new Function("require", "exports", body)(require, {});
    if (shown.length > 0) print("result", ...shown);
    send({ type: "finished", outcome: "done" });
  } catch (error) {
    print("error", error instanceof Error ? String(error) : error);
    send({ type: "finished", outcome: "failed" });
  }
}

/** Waits for one CommonJS script, runs it with these modules, and reports on the port that came with it. */
export function start(modules: Modules): void {
  addEventListener(
    "message",
    ({ data, ports: [port] }: MessageEvent<string>) => run(data, modules, (message) => port?.postMessage(message)),
    { once: true },
  );
}
