import { arrays } from "@wend/array";
import { traverseBatched } from "@wend/async";
import { expectTypeOf, test } from "vitest";

interface Id {
  hex: string;
}
interface Row {
  name: string;
}
declare const ids: Id[];
declare function loader<Key>(): (batch: Id[]) => Promise<Map<Key, Row>>;

test("a loader's Map is keyed by the elements, or by what dedupe gives for them", () => {
  expectTypeOf(traverseBatched(arrays, ids, loader<Id>(), { dedupe: String })).toEqualTypeOf<Promise<Row[]>>();
  expectTypeOf(traverseBatched(arrays, ids, loader<string>(), { dedupe: String })).toEqualTypeOf<Promise<Row[]>>();
  expectTypeOf(
    traverseBatched(arrays, ids, async (batch) => new Map(batch.map(({ hex }) => [hex, 1])), {
      dedupe: (id) => id.hex,
      size: 2,
    }),
  ).toEqualTypeOf<Promise<number[]>>();
});

test("a Map with other keys does not compile", () => {
  // @ts-expect-error the keys are neither ids nor strings
  traverseBatched(arrays, ids, loader<number>(), { dedupe: String });
  // @ts-expect-error nothing turns an id into a string
  traverseBatched(arrays, ids, loader<string>(), { dedupe: true });
  // @ts-expect-error nothing turns an id into a string
  traverseBatched(arrays, ids, loader<string>());
});
