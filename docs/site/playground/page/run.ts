import { reactive } from "vue";
import type { Message, Outcome } from "../messages.js";
import { runInSandbox } from "./sandbox.js";

/** One call of a callback. Times are in milliseconds since the program started. */
export interface Bar {
  readonly operation: string;
  readonly label: string;
  readonly start: number;
  aborted?: number;
  end?: number;
  outcome?: Outcome;
}

/** What is known of a run so far. */
export interface Run {
  status: "Running" | "Finished" | "Failed" | "Stopped";
  /** Whether its worker exists. Timers and callbacks may go on after the program's last line. */
  isAlive: boolean;
  /** How far the bars that have not ended reach. */
  now: number;
  barsCut: boolean;
  readonly bars: Bar[];
  readonly output: { readonly kind: string; readonly text: string }[];
  stop: () => void;
}

/** Starts a program. The result is reactive. */
export function startRun(code: string): Run {
  const run: Run = reactive({
    status: "Running",
    isAlive: false,
    now: 0,
    barsCut: false,
    bars: [],
    output: [],
    stop() {},
  });
  let began = 0;

  function receive(message: Message): void {
    const bar = "id" in message ? run.bars[message.id] : undefined;
    if (message.type === "started") began = performance.now();
    else if (message.type === "called")
      run.bars.push({ operation: message.operation, label: message.label, start: message.at });
    else if (message.type === "aborted" && bar) bar.aborted = message.at;
    else if (message.type === "ended" && bar) Object.assign(bar, { end: message.at, outcome: message.outcome });
    else if (message.type === "barsCut") run.barsCut = true;
    else if (message.type === "printed") run.output.push(message);
    else if (message.type === "finished") run.status = message.outcome === "done" ? "Finished" : "Failed";
  }

  try {
    const end = runInSandbox(code, receive);
    const clock = setInterval(() => {
      if (run.bars.some((bar) => bar.end === undefined)) run.now = performance.now() - began;
    }, 40);
    run.isAlive = true;
    run.stop = (): void => {
      end();
      clearInterval(clock);
      run.isAlive = false;
      if (run.status === "Running") run.status = "Stopped";
    };
  } catch (error) {
    run.output.push({ kind: "error", text: String(error) });
    run.status = "Failed";
  }
  return run;
}
