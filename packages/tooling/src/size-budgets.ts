/** A whole program that does one job, and the most that it may weigh, minified and gzipped. */
export interface SizeBudget {
  readonly name: string;
  readonly program: string;
  /** What the production bundle aims for. CI does not enforce it. */
  readonly target?: number;
  /** What CI allows the production bundle. It goes down, never up. */
  readonly ceiling: number;
}

/** The budgets that CI enforces. */
export const sizeBudgets: readonly SizeBudget[] = [
  {
    name: "traverse + arrays + firstError",
    program: `import { traverse } from "@wend/core"; import { arrays } from "@wend/array"; import { firstError } from "@wend/result";
      traverse(arrays, firstError, source, f);`,
    target: 1200,
    ceiling: 1180,
  },
  {
    name: "traverse + maps + concurrently",
    program: `import { traverse } from "@wend/core"; import { maps } from "@wend/map"; import { concurrently } from "@wend/async";
      traverse(maps, concurrently({ concurrency: 8 }), source, f);`,
    target: 2400,
    ceiling: 3930,
  },
  {
    name: "traverse + focus + arrays + concurrently",
    program: `import { traverse } from "@wend/core"; import { arrays } from "@wend/array"; import { focus } from "@wend/focus"; import { concurrently } from "@wend/async";
      traverse(focus(arrays, "lines", arrays, "sku"), concurrently({ concurrency: 8 }), source, f);`,
    target: 4200,
    ceiling: 6900,
  },
  {
    name: "mapAsync",
    program: `import { mapAsync } from "@wend/async"; mapAsync(source, f, { concurrency: 8 });`,
    target: 3600,
    ceiling: 5640,
  },
  {
    name: "populate",
    program: `import { lookUp, populate } from "@wend/populate"; populate(source, { user: lookUp("userId", f) });`,
    ceiling: 7880,
  },
  {
    name: "rewrite",
    program: `import { rewrite } from "@wend/rewrite"; rewrite(shape, source, f);`,
    ceiling: 4470,
  },
  {
    name: "limiter + retrying",
    program: `import { limiter, retrying } from "@wend/async"; limiter(8).run(retrying(f, options));`,
    ceiling: 11150,
  },
];
