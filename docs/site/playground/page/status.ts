import { BEAT_INTERVAL } from "../messages.js";
import type { Run } from "./run.js";

/** The beats in three seconds. A program that is silent or idle for less is taken to be at work. */
const PATIENCE: number = 3000 / BEAT_INTERVAL;

/** How a run stands, in words. A program that seems stuck is left to run, since it may only be slow. */
export function statusOf({ errors, isFinished, isAlive, missedBeats, idleBeats }: Run): string {
  if (errors.length > 0) return "Failed";
  if (isAlive && missedBeats > PATIENCE) return "Not responding. It may be in an endless loop, or have crashed";
  if (isFinished) return "Finished";
  if (!isAlive) return "Stopped";
  return idleBeats > PATIENCE ? "Waiting with no timer set. A promise may never settle" : "Running";
}
