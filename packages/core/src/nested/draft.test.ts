import { expect, test } from "vitest";
import { Draft, Level } from "../internal.js";

// Released versions of @wend/focus take the lists before they walk, and read them by position afterwards.
test.each([0, 1, 64, 65, 3000])("the lists of a draft follow each of %i calls to hole", (count) => {
  const source = Array.from({ length: count }, (_, i) => `e${i}`);
  const draft = new Draft(source, true);
  const { elements, holders, slots } = draft;
  const level = new Level(source, draft.top, 0);
  draft.add(level, [...source]);
  for (const [i, element] of source.entries()) draft.hole(element, level, i);

  expect(elements).toEqual(source);
  expect(holders.map((holder) => holder === level)).toEqual(source.map(() => true));
  const contents = draft.contents(undefined);
  expect(contents.elements).toEqual(source);
  expect(source.map((_, i) => contents.path?.(i))).toEqual(source.map((_, i) => [i]));
  expect(draft.fillOnce((element, position) => `${element} at ${String(slots[position])}`)).toEqual(
    source.map((element, i) => `${element} at ${i}`),
  );
});
