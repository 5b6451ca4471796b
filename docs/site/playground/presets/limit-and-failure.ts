// A limit and a failure
import { type AsyncContext, mapAsync } from "wend";

const delays = {
  home: 300,
  about: 200,
  blog: 500,
  shop: 400,
  help: 700,
  admin: 300,
  news: 600,
  jobs: 200,
};

function download(
  ms: number,
  name: string,
  { signal }: AsyncContext,
): Promise<string> {
  return new Promise((resolve, reject) => {
    const answer = () => (name === "admin" ? reject("403") : resolve(name));
    setTimeout(answer, ms);
    signal.addEventListener("abort", () => reject(signal.reason));
  });
}

// Three run at once. When "admin" fails, those still
// running are cancelled, and "jobs" never starts.
const pages = mapAsync(delays, download, { concurrency: 3 });

const result = await pages.catch((error) => `Failed with ${error}`);
