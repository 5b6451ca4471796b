import type { Applicative } from "@wend/core";

type Convert = (value: unknown) => unknown;

/** @internal */
export interface HasTraverse {
  "fantasy-land/traverse"(type: unknown, f: Convert): unknown;
}

/** @internal Runs a container's own `traverse`, with `effect` dressed as a Fantasy Land Applicative. */
export function ownTraverse(effect: Applicative, source: HasTraverse, f: Convert): unknown {
  // A class, because Sanctuary finds `of` through a value's constructor.
  class Dressed {
    readonly result: unknown;

    constructor(result: unknown) {
      this.result = result;
    }

    static "fantasy-land/of"(value: unknown): Dressed {
      return new Dressed(effect.of(value));
    }

    "fantasy-land/map"(convert: Convert): Dressed {
      return new Dressed(effect.map(this.result, (value) => convert(value)));
    }

    "fantasy-land/ap"(first: Dressed): Dressed {
      return new Dressed(effect.map2(first.result, this.result, (convert, value) => (convert as Convert)(value)));
    }
  }
  const outcome = source["fantasy-land/traverse"](Dressed, (element) => new Dressed(f(element)));
  return outcome instanceof Dressed ? outcome.result : outcome;
}
