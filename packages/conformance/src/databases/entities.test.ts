import { lookUp, populate } from "@wend/populate";
import Decimal from "decimal.js";
import mongoose from "mongoose";
import { DataTypes, Sequelize } from "sequelize";
import { expect, test, vi } from "vitest";

const { ObjectId, UUID, Decimal128 } = mongoose.Types;
const json = (value) => JSON.parse(JSON.stringify(value));
const findUsers = (ids) => ids.map((id) => ({ id, name: "Ada" }));
const author = lookUp("authorId", findUsers, { by: "id" });

test.each([
  ["ObjectId", (n) => new ObjectId(`${n}`.repeat(24))],
  ["UUID", (n) => new UUID(`${n}`.repeat(32))],
  ["Decimal", (n) => new Decimal(`0.${n}`)],
])("a key that is a %s needs no dedupe", async (_, make) => {
  const load = vi.fn(() => [2, 1].map((n) => ({ id: make(n), n })));
  const filled = await populate({ keys: [1, 2, 1].map(make) }, { keys: lookUp(load, { by: "id" }) });
  expect([filled.keys.map(({ n }) => n), load.mock.calls[0][0].length]).toEqual([[1, 2, 1], 2]);
});

test("an id with no equals is refused under many, and String mends it unless it merges bytes", async () => {
  const fill = (keys, stored, dedupe) =>
    populate({ keys }, { keys: lookUp(() => [{ id: stored }], { by: "id", many: true, dedupe }) });
  const [key, stored] = [new Decimal128("1.5"), new Decimal128("1.5")];
  await expect(fill([key], stored)).rejects.toThrow("pass dedupe, such as String");
  expect((await fill([key], stored, String)).keys).toEqual([[{ id: stored }]]);
  const [one, other] = [200, 201].map((byte) => new mongoose.mongo.Binary(Uint8Array.of(byte)));
  await expect(fill([one], other, String)).rejects.toThrow("use JSON.stringify");
});

test("a Mongoose document's JSON has the added field, and still hides what its schema hides", async () => {
  const transform = (_, { secret, ...shown }) => shown;
  const schema = new mongoose.Schema({ authorId: ObjectId, secret: String }, { toJSON: { transform } });
  const Post = new mongoose.Mongoose().model("Post", schema);
  const post = new Post({ authorId: new ObjectId(), secret: "s" });
  const [filled] = await populate([post], { author });
  expect(json(filled)).toEqual({
    _id: post.id,
    authorId: `${post.authorId}`,
    author: { id: `${post.authorId}`, name: "Ada" },
  });
  expect([filled instanceof Post, json(post).author]).toEqual([true, undefined]);
  filled.secret = "shared";
  expect(post.secret).toBe("shared");
  await expect(populate(Post.find(), { author })).rejects.toThrow("await it first");
});

test("a Sequelize model's JSON has the added fields, in its included models too", async () => {
  const sequelize = new Sequelize({ dialect: "sqlite", dialectModule: {} });
  const [Post, Reply] = ["post", "reply"].map((name) =>
    sequelize.define(name, { authorId: DataTypes.INTEGER }, { timestamps: false }),
  );
  Post.hasMany(Reply);
  const post = Post.build({ id: 1, authorId: 7, replies: [{ id: 2, authorId: 8 }] }, { include: [Reply] });
  const before = json(post);
  expect(json(await populate(post, { author, replies: { author } }))).toEqual({
    id: 1,
    authorId: 7,
    author: { id: 7, name: "Ada" },
    replies: [{ id: 2, authorId: 8, author: { id: 8, name: "Ada" } }],
  });
  expect(json(post)).toEqual(before);
});
