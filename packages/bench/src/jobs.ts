import type { Job } from "./job.js";
import { dictionaryJobs } from "./jobs/dictionaries.js";
import { focusJobs } from "./jobs/focus.js";
import { foldJobs } from "./jobs/folds.js";
import { limitJobs } from "./jobs/limits.js";
import { nestedJobs } from "./jobs/nested.js";
import { populateJobs } from "./jobs/populate.js";
import { promiseJobs } from "./jobs/promises.js";
import { queueJobs } from "./jobs/queues.js";
import { rateJobs } from "./jobs/rates.js";
import { requestJobs } from "./jobs/requests.js";
import { resultJobs } from "./jobs/results.js";
import { rewriteJobs } from "./jobs/rewrite.js";
import { stateJobs } from "./jobs/state.js";

/** Every job. */
export const jobs: readonly Job[] = [
  ...resultJobs,
  ...promiseJobs,
  ...limitJobs,
  ...rateJobs,
  ...populateJobs,
  ...rewriteJobs,
  ...nestedJobs,
  ...focusJobs,
  ...stateJobs,
  ...requestJobs,
  ...foldJobs,
  ...queueJobs,
  ...dictionaryJobs,
];
