// A Worker whose test prints its results. The file that bundles it imports every other entry point.
import * as wend from "wend";
import * as dictionary from "wend/dictionary";
import * as kernel from "wend/kernel";
import "./cancelling.cjs";
import "./smoke.cjs";

const modules = { wend, "wend/dictionary": dictionary, "wend/kernel": kernel };

// No timer may be set while a module loads, and the clock stays at 0.
const api = wend.limiter(2);
const many = () => Array.from({ length: 20_000 }, (_, n) => n).values();
const whileLoading = {
  mapped: (await wend.mapAsync(many(), async (n) => n, { concurrency: 4, limiter: api })).length,
  found: await wend.findAsync(many(), async (n) => n === 2, { concurrency: 1 }),
  failed: await wend.mapAsync(many(), () => Promise.reject("no"), { concurrency: 2 }).catch(String),
};

export default {
  async test() {
    const smoke = await globalThis.smoke((specifier) => modules[specifier]);
    const cancelling = await globalThis.cancelling(wend);
    // Only Cloudflare's own servers hold the clock still.
    let readStillClock = false;
    performance.now = () => {
      readStillClock = true;
      return 0;
    };
    const withStillClock = await globalThis.cancelling(wend);
    console.log(JSON.stringify({ whileLoading, smoke, cancelling, withStillClock, readStillClock }));
  },
};
