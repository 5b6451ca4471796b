/** A whole program that does one job, and the most that it may weigh, minified and gzipped. */
export interface SizeBudget {
  readonly name: string;
  readonly program: string;
  /** What CI allows. It leaves about 3% of room, so that a small fix need not fight for bytes. */
  readonly ceiling: number;
}

/** The budgets that CI enforces. */
export const sizeBudgets: readonly SizeBudget[] = [
  {
    name: "traverse + arrays + firstError",
    program: `import { traverse } from "@wend/core"; import { arrays } from "@wend/array"; import { firstError } from "@wend/result";
      traverse(arrays, firstError, source, f);`,
    ceiling: 1460,
  },
  {
    name: "traverse + maps + concurrently",
    program: `import { traverse } from "@wend/core"; import { maps } from "@wend/map"; import { concurrently } from "@wend/async";
      traverse(maps, concurrently({ concurrency: 8 }), source, f);`,
    ceiling: 4580,
  },
  {
    name: "traverse + focus + arrays + concurrently",
    program: `import { traverse } from "@wend/core"; import { arrays } from "@wend/array"; import { focus } from "@wend/focus"; import { concurrently } from "@wend/async";
      traverse(focus(arrays, "lines", arrays, "sku"), concurrently({ concurrency: 8 }), source, f);`,
    ceiling: 7950,
  },
  {
    name: "mapAsync",
    program: `import { mapAsync } from "@wend/async"; mapAsync(source, f, { concurrency: 8 });`,
    ceiling: 6380,
  },
  {
    name: "populate",
    program: `import { lookUp, populate } from "@wend/populate"; populate(source, { user: lookUp("userId", f) });`,
    ceiling: 13950,
  },
  {
    name: "rewrite",
    program: `import { rewrite } from "@wend/rewrite"; rewrite(shape, source, f);`,
    ceiling: 5930,
  },
  {
    name: "limiter",
    program: `import { limiter } from "@wend/async"; limiter(8).run(f);`,
    ceiling: 11440,
  },
  {
    name: "limiter + retrying",
    program: `import { limiter, retrying } from "@wend/async"; limiter(8).run(retrying(f, options));`,
    ceiling: 15100,
  },
];
