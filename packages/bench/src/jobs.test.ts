import { expect, test } from "vitest";
import { jobs } from "./jobs.js";
import { missesOf, speedTables } from "./verdict.js";

test.each(jobs)("every contender in $name gives the same result, with each callback", async ({ contenders }) => {
  for (const variant of [0, 1, 2]) {
    const results = [];
    for (const prepare of Object.values(contenders)) {
      const trial = prepare(300);
      results.push(JSON.stringify(trial.read(await trial.run(variant))));
    }
    expect(results.length).toBeGreaterThan(1);
    expect(new Set(results).size).toBe(1);
    expect(results[0]).not.toMatch(/^(false|null|undefined)$/);
  }
});

test("a row misses when it is over its limit, or a peer is more than a tenth faster", () => {
  const row = (times) => ({ job: { limit: 1.3 }, times: new Map(Object.entries(times)) });
  expect(missesOf(row({ hand: 10, Wend: 14, level: 13, fast: 12 }))).toEqual(["over 1.3", "fast wins"]);
  expect(missesOf(row({ hand: 10, Wend: 13, slow: 20 }))).toEqual([]);
});

test("a floor is no peer, and a limit over a peer is missed by itself", () => {
  const row = (job, times) => ({ job, times: new Map(Object.entries(times)) });
  expect(missesOf(row({}, { hand: 10, floor: 11, Wend: 20 }))).toEqual([]);
  expect(missesOf(row({ limitOver: ["peer", 0.6] }, { Wend: 7, peer: 10 }))).toEqual(["over 0.6 of peer"]);
  expect(missesOf(row({ limitOver: ["peer", 0.6] }, { Wend: 5, peer: 10 }))).toEqual([]);
});

test("a table with no rows is left out", () => {
  const row = (times) => ({ job: { name: "Job" }, size: 1, times: new Map(Object.entries(times)) });
  const headers = (...rows) => speedTables(rows).match(/Peers ÷ \w+/g);
  const [byHand, byPeer] = [row({ hand: 1, Wend: 1 }), row({ Wend: 1, peer: 1 })];
  expect(headers(byHand)).toEqual(["Peers ÷ hand"]);
  expect(headers(byPeer)).toEqual(["Peers ÷ Wend"]);
  expect(headers(byPeer, byHand)).toEqual(["Peers ÷ hand", "Peers ÷ Wend"]);
});
