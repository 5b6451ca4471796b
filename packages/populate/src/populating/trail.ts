import type { Path } from "@wend/kernel";

/** @internal The way to a value. Trails link upwards, so a path costs nothing until a mistake needs it. */
export type Trail = { readonly up: Trail; readonly key: unknown } | (() => Path);

/** @internal */
export function pathOf(trail: Trail, ...further: unknown[]): Path {
  const keys: unknown[] = [];
  let at = trail;
  for (; typeof at !== "function"; at = at.up) keys.push(at.key);
  return [...at(), ...keys.reverse(), ...further];
}
