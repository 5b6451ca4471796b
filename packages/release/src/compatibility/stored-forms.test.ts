import { describe, expect, test } from "vitest";
import { naturalOrdering, none } from "wend";
import { Dictionary } from "wend/dictionary";
import { OptionArray } from "wend/option-array";
import { readRecords } from "./record.js";
import { checkStoredForm, readers } from "./stored-forms.js";

const records = readRecords();

describe.each(records)("JSON written by release $name", ({ storedForms }) => {
  test.each(storedForms)("opens as it did: $structure, $name", (form) => checkStoredForm(form));
});

const dropUndefined = (slot) => (slot.value === undefined ? none : slot);

test.each([
  ["LinkedQueue", "reverses it", (json) => readers.LinkedQueue(json.reverse())],
  ["HashQueue", "loses __proto__", (json) => readers.HashQueue(json.filter(([key]) => key !== "__proto__"))],
  ["OptionArray", "loses a present undefined", (json) => OptionArray.from(json.map(dropUndefined))],
  ["Dictionary", "makes keys strings", (json) => Dictionary.fromJSON(naturalOrdering, json, (k, v) => [`${k}`, v])],
  ["Zipper", "loses the marks", (json) => readers.Zipper({ ...json, marks: [] })],
  ["Zipper", "loses the cursor", (json) => readers.Zipper({ ...json, position: 0 })],
])("the check fails when the reader of a %s %s", (structure, _, read) => {
  const checkAll = () => {
    for (const form of records[0].storedForms) checkStoredForm(form, { ...readers, [structure]: read });
  };
  expect(checkAll).toThrow("deep-equal");
});
