import { computed, reactive } from "@vue/reactivity";
import { arrays } from "@wend/array";
import { map, toArray } from "@wend/core";
import { derive, element, fields, jsonLeaves, optional } from "@wend/derive";
import { anywhere, focus, ifPresent, nodes } from "@wend/focus";
import { records } from "@wend/record";
import { autorun, observable, runInAction } from "mobx";
import mongoose from "mongoose";
import { describe, expect, test } from "vitest";

const isNumber = (value) => typeof value === "number";

describe.each([
  ["ifPresent", ifPresent("n"), { n: 1 }],
  ["nodes", focus(nodes("children"), ifPresent("n")), { children: [{ n: 1 }] }],
  ["steps that overlap", focus(nodes("children"), ifPresent("children"), arrays, "n"), { children: [{ n: 1 }] }],
  ["anywhere", anywhere(isNumber), { n: 1 }],
  ["records", focus(records), { n: 1 }],
  ["jsonLeaves", jsonLeaves, { n: 1 }],
  ["fields", derive(() => fields({ n: optional(element) })), { n: 1 }],
])("a key that %s found missing", (_name, shape, added) => {
  const readers = [
    (state) => toArray(shape, state),
    (state) =>
      toArray(
        shape,
        map(shape, state, (n) => n),
      ),
  ];

  test.each(readers)("is tracked by Vue", (read) => {
    const state = reactive({});
    const found = computed(() => read(state));
    expect(found.value).toEqual([]);
    Object.assign(state, structuredClone(added));
    expect(found.value).toEqual([1]);
  });

  test.each(readers)("is tracked by MobX", (read) => {
    const state = observable({});
    const seen = [];
    const stop = autorun(() => seen.push(read(state)));
    runInAction(() => Object.assign(state, added));
    stop();
    expect(seen).toEqual([[], [1]]);
  });
});

test("a place that is kept in a reactive store still has its path", () => {
  const keep = (place) => [reactive({ place }).place.path, observable({ place }).place.path];
  expect(map(focus("n"), { n: 1 }, (_, place) => keep(place))).toEqual({ n: [["n"], ["n"]] });
});

describe("a Mongoose document", () => {
  const schema = new mongoose.Schema({ title: String, scores: [Number] });
  schema.add({ replies: [schema] });
  const Post = mongoose.model("Post", schema);
  const post = Post.hydrate({ title: "a", scores: [1], replies: [{ title: "b", replies: [{}] }] });
  const titles = focus(nodes("replies"), ifPresent("title"));

  test("is read through its getters", () => {
    expect(toArray(titles, post)).toEqual(["a", "b"]);
    expect(toArray(focus("replies", arrays, "title"), post)).toEqual(["b"]);
  });

  test("is written only once it is plain, and is never changed", () => {
    const shout = (title) => title.toUpperCase();
    expect(() => map(titles, post, shout)).toThrow("convert it to a plain object first");
    expect(toArray(titles, map(titles, post.toObject(), shout))).toEqual(["A", "B"]);
    for (const shape of [focus(arrays), focus(0), anywhere(isNumber)])
      expect([...map(shape, post.scores, (n) => `#${n}`)]).toEqual(["#1"]);
    expect([post.title, [...post.scores], post.isModified()]).toEqual(["a", [1], false]);
  });
});
