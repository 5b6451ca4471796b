// Share queries among separate callers
import { batched, mapAsync } from "wend";

const users = [
  { id: 1, name: "Ada", managerId: 3 },
  { id: 2, name: "Grace", managerId: 4 },
  { id: 3, name: "Edsger", managerId: 4 },
  { id: 4, name: "Barbara", managerId: null },
];
const authorIdsByPost = { intro: 1, howTo: 2, news: 1, notes: 3 };

async function findUsers(ids: number[]): Promise<typeof users> {
  console.log(`select * from users where id in (${ids})`);
  await new Promise((resolve) => setTimeout(resolve, 200));
  return users.filter(({ id }) => ids.includes(id));
}

const user = batched(findUsers, { by: "id", cache: true });

// Like a GraphQL resolver, this knows only of its own post.
async function byline(authorId: number): Promise<string> {
  const author = await user(authorId);
  const manager = await user(author.managerId);
  return `${author.name}, who reports to ${manager?.name}`;
}

// Eight calls of `user` make two queries. The manager of "intro" and
// "news" is cached by then, so those two do not wait for the second.
const result = await mapAsync(authorIdsByPost, byline);
