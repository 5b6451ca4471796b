// A GraphQL server on Postgres. Its resolvers each load one row, and share one query for each table and depth.
// It starts, asks itself one question, and stops. One author is gone, and the table of ratings is not there.
// Each of those fails only the fields that need it.

import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { PGlite } from "@electric-sql/pglite";
import { batched } from "@wend/populate";
import { buildSchema, graphql } from "graphql";

interface User {
  id: number;
  name: string;
}

interface Post {
  id: number;
  title: string;
  authorId: number;
}

interface Rating {
  postId: number;
  stars: number;
}

const db = new PGlite();
await db.exec(`
  CREATE TABLE users (id int, name text);
  CREATE TABLE posts (id int, title text, "authorId" int);
  INSERT INTO users VALUES (2, 'Bo'), (1, 'Ada');
  INSERT INTO posts VALUES (1, 'Pens', 1), (2, 'Ink', 2), (3, 'Quills', 1), (4, 'Wax', 9);
`);

const schema = buildSchema(`
  type User { name: String!, posts: [Post!]! }
  type Post { title: String!, author: User, stars: Int }
  type Query { posts: [Post!]! }
`);

/** Answers one request. The batched functions are made here, so that two requests never share a query or a cache. */
async function answer(source: string): Promise<object> {
  let queries = 0;
  const select = async <Row>(sql: string, ...parameters: unknown[]): Promise<Row[]> => {
    queries++;
    return (await db.query<Row>(`SELECT * FROM ${sql}`, parameters)).rows;
  };
  const user = batched((ids: number[]) => select<User>("users WHERE id = ANY($1)", ids), { by: "id", cache: true });
  const postsOf = batched((ids: number[]) => select<Post>(`posts WHERE "authorId" = ANY($1) ORDER BY id`, ids), {
    by: "authorId",
    many: true,
  });
  const rating = batched((ids: number[]) => select<Rating>(`ratings WHERE "postId" = ANY($1)`, ids), { by: "postId" });

  const resolveUser = ({ id, name }: User): object => ({
    name,
    posts: async () => (await postsOf(id)).map(resolvePost),
  });
  const resolvePost = ({ id, title, authorId }: Post): object => ({
    title,
    author: async () => resolveUser(await user(authorId)),
    stars: async () => (await rating(id)).stars,
  });
  const rootValue = { posts: async () => (await select<Post>("posts ORDER BY id")).map(resolvePost) };
  return { ...(await graphql({ schema, source, rootValue })), extensions: { queries } };
}

const server = createServer(async (request, response) => {
  try {
    const body = JSON.stringify(await answer(JSON.parse(await text(request)).query));
    response.setHeader("content-type", "application/json").end(body);
  } catch (error) {
    response.writeHead(400).end(String(error));
  }
});
await once(server.listen(0, "127.0.0.1"), "listening");

const query = "{ posts { title stars author { name posts { author { name } } } } }";
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const { data, errors, extensions } = await (
  await fetch(url, { method: "POST", body: JSON.stringify({ query }) })
).json();
for (const { title, author, stars } of data.posts)
  console.log(`${title} by ${author ? `${author.name}, who wrote ${author.posts.length}` : "nobody"}; stars: ${stars}`);
for (const message of new Set(errors.map((error: Error) => error.message))) console.log(`error: ${message}`);
console.log(`${extensions.queries} queries`);
server.close();
await db.close();
