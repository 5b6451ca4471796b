import { expect, onTestFinished, test, vi } from "vitest";
import { NOW } from "../gate/time.js";
import { Allowance } from "./allowance.js";

test("a reset that comes while a ticket is asked about is not missed", () => {
  let time = 100;
  const ticking = vi.spyOn(performance, "now").mockImplementation(() => time++);
  onTestFinished(() => ticking.mockRestore());
  const allowance = new Allowance("calls", Infinity);
  allowance.hear(0, 5, 2, 0, 0);
  expect([allowance.notBefore(1, 0, true), allowance.notBefore(1, 0, true)]).toEqual([102, NOW]);
});
