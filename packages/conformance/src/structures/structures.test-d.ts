import { concurrently } from "@wend/async";
import { map, traverse } from "@wend/core";
import { Dictionary, dictionaries } from "@wend/dictionary";
import { HashQueue, hashQueues } from "@wend/hash-queue";
import { naturalOrdering } from "@wend/kernel";
import { mapOption } from "@wend/option";
import { OptionArray, optionArrays, presentValues } from "@wend/option-array";
import { LinkedQueue, queues } from "@wend/queue";
import { Zipper, zippers } from "@wend/zipper";
import { expectTypeOf, test } from "vitest";

declare const prices: Dictionary<string, number>;

test("each structure comes back as itself", () => {
  expectTypeOf(traverse(dictionaries, concurrently(), prices, async (n, key) => key + n)).toEqualTypeOf<
    Promise<Dictionary<string, string>>
  >();
  expectTypeOf(map(queues, LinkedQueue.of(1), String)).toEqualTypeOf<LinkedQueue<string>>();
  expectTypeOf(map(hashQueues, new HashQueue<"a", number>(), (n) => n > 0)).toEqualTypeOf<HashQueue<"a", boolean>>();
  expectTypeOf(map(optionArrays, new OptionArray<number>(1), (slot) => mapOption(slot, String))).toEqualTypeOf<
    OptionArray<string>
  >();
  expectTypeOf(map(presentValues, new OptionArray<number>(1), (n) => n > 0)).toEqualTypeOf<OptionArray<boolean>>();
  expectTypeOf(map(zippers, Zipper.from<number, "m">([1]), String)).toEqualTypeOf<Zipper<string, "m">>();
  // @ts-expect-error a slot must be an Option
  map(optionArrays, new OptionArray<number>(1), () => 1);
  // @ts-expect-error a Dictionary is no HashQueue
  map(hashQueues, prices, String);
  // @ts-expect-error its values are not arrays
  prices.addMulti("a", 1);
});

test("a Dictionary infers its types from its entries", () => {
  expectTypeOf(Dictionary.from(naturalOrdering, [["a", 1]])).toEqualTypeOf<Dictionary<string, number>>();
});
