import type { Contents, Filterable, Shape, Visit } from "@wend/core";
import { MismatchError } from "@wend/kernel";
import { wrongContainer } from "@wend/kernel/internal";

/** Any typed array. */
export interface TypedArray extends ArrayLike<number | bigint> {
  readonly BYTES_PER_ELEMENT: number;
  readonly [Symbol.toStringTag]: string;
}

/** The types of {@link typedArrays}. */
export interface TypedArrayShape extends Shape {
  Accepts: TypedArray;
  Element: this["Source"] extends ArrayLike<infer A> ? A : never;
  Key: number;
  Rebuilt: [this["Item"]] extends [this["Element"]] ? this["Source"] : never;
}

function checkTypedArray(source: TypedArray): TypedArray {
  if (ArrayBuffer.isView(source) && "length" in source) return source;
  throw wrongContainer("a typed array", source);
}

/**
 * Typed arrays, rebuilt as the same kind over a new buffer. Callbacks must give numbers, or bigints for the 64-bit
 * integer kinds; a value out of range wraps or clamps as that kind does.
 *
 * @example
 * map(typedArrays, Uint8Array.of(1, 2), (n) => n * 2); // => Uint8Array.of(2, 4)
 */
export const typedArrays: Filterable<TypedArrayShape, number | bigint> = {
  filterable: true,
  walk(source: TypedArray, visit: Visit): void {
    for (let i = 0, count = checkTypedArray(source).length; i < count; i++) if (visit(source[i], i)) return;
  },
  open(source: TypedArray): Contents {
    const type = checkTypedArray(source)[Symbol.toStringTag].startsWith("Big") ? "bigint" : "number";
    // `from` and not `new`, which Node's Buffer has deprecated.
    const kind = source.constructor as unknown as { from(values: unknown[]): TypedArray };
    return {
      elements: Array.from(source),
      rebuild(values: unknown[], positions?: readonly number[]): TypedArray {
        const bad = values.findIndex((value) => typeof value !== type);
        if (bad >= 0) throw new MismatchError(`a ${type}`, values[bad], [positions?.[bad] ?? bad]);
        return kind.from(values);
      },
    };
  },
};
