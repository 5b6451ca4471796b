// Embeds the `text` of each row of a CSV file, within the API's quota. Run again, it goes on where it stopped.
// OPENAI_BASE_URL=... OPENAI_API_KEY=... node main.js ROWS.csv OUT.jsonl [TOKENS_PER_SECOND]
import {
  type AsyncContext,
  batches,
  forEachAsync,
  limiter,
  type QuotaLimiter,
  reportUsage,
  retrying,
} from "@wend/async";
import { SingleBar } from "cli-progress";
import OpenAI from "openai";
import { Output } from "./output.js";
import { countRows, type Row, readRows } from "./rows.js";

const [input, outputFile, tokensPerSecond]: (string | undefined)[] = process.argv.slice(2);
if (!input || !outputFile || !process.env.OPENAI_BASE_URL) {
  console.error("Usage: OPENAI_BASE_URL=URL OPENAI_API_KEY=KEY node main.js ROWS.csv OUT.jsonl [TOKENS_PER_SECOND]");
  process.exit(2);
}

// The client's own retries would multiply with Wend's, and would pass no quota.
const client: OpenAI = new OpenAI({ maxRetries: 0 });
// With no figure the rate is too high to matter. It still makes the limiter count tokens against the server's headers.
const api: QuotaLimiter = limiter(16, { rate: { cost: Number(tokensPerSecond ?? 1e12), per: 1000 } });
const output: Output = new Output(outputFile);
const bar: SingleBar = new SingleBar({ format: "{bar} {value}/{total} rows", noTTYOutput: true });

/** A safe guess. Most text has about four characters to a token. */
function guessTokens({ text }: Row): number {
  return Math.ceil(text.length / 2);
}

async function embed(batch: Row[], context: AsyncContext): Promise<number[][]> {
  const request = { model: "text-embedding-3-small", input: batch.map(({ text }) => text) };
  const { data, response } = await client.embeddings.create(request, { signal: context.signal }).withResponse();
  reportUsage(context, { cost: data.usage.total_tokens, headers: response.headers });
  return data.data.sort((a, b) => a.index - b.index).map(({ embedding }) => embedding);
}

const embedOrRetry: typeof embed = retrying(embed, { attempts: 5, maxRetryAfter: 3_600_000 });

async function embedAndSave(batch: Row[], _index: number, context: AsyncContext): Promise<void> {
  await embedOrRetry(batch, context).then(
    (embeddings) => output.save(batch, embeddings),
    (error) => output.fail(batch, error),
  );
  bar.increment(batch.length);
}

let isStopping = false;
// A second Ctrl-C ends the process at once.
process.once("SIGINT", () => {
  isStopping = true;
});

/** Ctrl-C ends the source, and aborts nothing. So every row that has been read is finished. */
async function* rowsToDo(file: string): AsyncGenerator<Row> {
  for await (const row of readRows(file)) {
    if (isStopping) return;
    if (output.has(row.id)) bar.increment();
    else yield row;
  }
}

bar.start(await countRows(input), 0);
try {
  await forEachAsync(batches(rowsToDo(input), 2048, { maxWeight: 8000, weightOf: guessTokens }), embedAndSave, {
    limiter: api,
    costOf: (batch) => batch.reduce((sum, row) => sum + guessTokens(row), 0),
  });
} finally {
  bar.stop();
}
console.log(`${isStopping ? "Stopped" : "Done"}: ${output.summary()}`);
process.exitCode = isStopping ? 130 : Number(output.failed > 0);
