/** How a callback ended. */
export type Outcome = "done" | "failed";

/** The milliseconds between two beats of a worker that responds. */
export const BEAT_INTERVAL: number = 250;

/** What the worker tells the page. Each `at` is in milliseconds since the program started. */
export type Message =
  | { readonly type: "started" }
  | {
      readonly type: "called";
      readonly id: number;
      readonly at: number;
      readonly operation: string;
      readonly label: string;
    }
  | { readonly type: "aborted"; readonly id: number; readonly at: number }
  | { readonly type: "ended"; readonly id: number; readonly at: number; readonly outcome: Outcome }
  | { readonly type: "barsCut" }
  | { readonly type: "printed"; readonly kind: "log" | "result"; readonly text: string }
  | { readonly type: "failed"; readonly text: string; readonly line?: number | undefined }
  | { readonly type: "beat"; readonly hasTimers: boolean }
  | { readonly type: "finished" };

/** Passes on a message. */
export type Send = (message: Message) => void;
