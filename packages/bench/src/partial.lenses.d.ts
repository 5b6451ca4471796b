// partial.lenses has no declarations. These are the three names that the benchmark uses.
declare module "partial.lenses" {
  export const elems: unknown;
  export function satisfying(test: (value: unknown) => boolean): unknown;
  export function modify(optic: unknown, f: (value: never) => unknown, source: unknown): unknown;
}
