import { reactive } from "vue";
import { BEAT_INTERVAL, type Message, type Outcome } from "../messages.js";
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
  /** Whether the program has reached its last line. */
  isFinished: boolean;
  /** Whether its worker exists. Timers and callbacks may go on after the program's last line. */
  isAlive: boolean;
  /** How far the bars that have not ended reach. */
  now: number;
  /** How many beats in a row its worker has failed to send. */
  missedBeats: number;
  /** How many beats in a row have said that the program has no timer. */
  idleBeats: number;
  barsCut: boolean;
  readonly bars: Bar[];
  readonly output: { readonly kind: string; readonly text: string }[];
  readonly errors: { readonly text: string; readonly line?: number | undefined }[];
  stop: () => void;
}

/** Starts a program. The result is reactive. */
export function startRun(code: string): Run {
  const run: Run = reactive({
    isFinished: false,
    isAlive: false,
    now: 0,
    missedBeats: 0,
    idleBeats: 0,
    barsCut: false,
    bars: [],
    output: [],
    errors: [],
    stop() {},
  });
  let began = 0;

  function receive(message: Message): void {
    run.missedBeats = 0;
    const bar = "id" in message ? run.bars[message.id] : undefined;
    if (message.type === "started") began = performance.now();
    else if (message.type === "called")
      run.bars.push({ operation: message.operation, label: message.label, start: message.at });
    else if (message.type === "aborted" && bar) bar.aborted = message.at;
    else if (message.type === "ended" && bar) Object.assign(bar, { end: message.at, outcome: message.outcome });
    else if (message.type === "barsCut") run.barsCut = true;
    else if (message.type === "printed") run.output.push(message);
    else if (message.type === "failed") run.errors.push(message);
    else if (message.type === "beat") run.idleBeats = message.hasTimers ? 0 : run.idleBeats + 1;
    else if (message.type === "finished") run.isFinished = true;
  }

  try {
    const end = runInSandbox(code, receive);
    const clock = setInterval(() => {
      if (run.bars.some((bar) => bar.end === undefined)) run.now = performance.now() - began;
    }, 40);
    // Beats are counted and not timed, so that a page which was itself asleep does not blame the worker.
    const watch = setInterval(() => run.missedBeats++, BEAT_INTERVAL);
    run.isAlive = true;
    run.stop = (): void => {
      end();
      clearInterval(clock);
      clearInterval(watch);
      run.isAlive = false;
    };
  } catch (error) {
    // Sucrase gives the place of a syntax error as `loc`, and again at the end of its message.
    const { loc } = error as { loc?: { line: number } };
    run.errors.push({ text: String(error).replace(/ \(\d+:\d+\)$/, ""), line: loc?.line });
  }
  return run;
}
