/** A whole program that does one job, and the most that it may weigh, minified and gzipped. */
export interface SizeBudget {
  readonly name: string;
  readonly program: string;
  readonly budget: number;
}

/** The budgets that CI enforces. */
export const sizeBudgets: readonly SizeBudget[] = [
  {
    name: "traverse + arrays + firstError",
    program: `import { traverse } from "@wend/core"; import { arrays } from "@wend/array"; import { firstError } from "@wend/result";
      traverse(arrays, firstError, source, f);`,
    budget: 1450,
  },
  {
    name: "traverse + maps + concurrently",
    program: `import { traverse } from "@wend/core"; import { maps } from "@wend/map"; import { concurrently } from "@wend/async";
      traverse(maps, concurrently({ concurrency: 8 }), source, f);`,
    budget: 4300,
  },
  {
    name: "traverse + focus + arrays + concurrently",
    program: `import { traverse } from "@wend/core"; import { arrays } from "@wend/array"; import { focus } from "@wend/focus"; import { concurrently } from "@wend/async";
      traverse(focus(arrays, "lines", arrays, "sku"), concurrently({ concurrency: 8 }), source, f);`,
    budget: 6980,
  },
];
