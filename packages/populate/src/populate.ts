import { runPopulate } from "./run-populate.js";

export function populate(...given: unknown[]): Promise<unknown> {
  return runPopulate(given);
}
