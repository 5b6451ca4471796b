// Two rates and a retry
import { limiter, mapAsync, retrying } from "wend";

const tokensByPrompt = { a: 100, b: 100, c: 100, d: 900, e: 200, f: 100 };
const began = performance.now();
let isBusy = true;

async function ask(tokens: number, name: string): Promise<string> {
  const at = Math.round(performance.now() - began);
  console.log(`${name} starts at ${at} ms, with ${tokens} tokens`);
  await new Promise((resolve) => setTimeout(resolve, 150));
  if (name === "b" && isBusy) {
    isBusy = false;
    throw new Error("Busy");
  }
  return name.toUpperCase();
}

// No half second holds more than 3 starts, or more than 1,000 tokens.
const api = limiter(4, {
  rate: [
    { calls: 3, per: 500 },
    { cost: 1000, per: 500 },
  ],
});

// "d" waits for the rate of calls, and "e" for that of tokens.
// "b" fails once, and its second try waits its turn like any call.
const result = await mapAsync(tokensByPrompt, retrying(ask, { delay: 100 }), {
  limiter: api,
  costOf: (tokens) => tokens,
});
