import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { programOf } from "./compile.js";
import { root } from "./workspace.js";

const declarations = `
import { arrays, concurrently, firstError, focus, limiter, lookUp, map, mapAsync, mapSettled } from "wend";
import { nodes, ok, populate, records, rewrite, traverse } from "wend";
import { everyAsync, existsAsync, filterAsync, filterMapAsync, findAsync, forEachAsync } from "wend";
import { some, stream, streamFilterMap } from "wend";
interface User { id: number; name: string }
interface Post { title: string; authorId: number }
interface Order { id: number; lines: { sku: string; qty: number }[] }
interface Item { name: string; items?: Item[] }
declare const ids: number[], posts: Post[], orders: Order[], menu: Item, idsByName: Map<string, number>;
declare function loadIds(): Promise<number[]>;
declare function fetchUser(id: number): Promise<User>;
declare function findUsers(ids: number[]): Promise<User[]>;
`;

interface Mistake {
  readonly name: string;
  /** One line. */
  readonly code: string;
  /** The words of the message that tell a reader what is wrong. */
  readonly cause: string;
  /** The cause must end within this many characters. */
  readonly within: number;
  /** The most characters of the whole message. */
  readonly atMost: number;
}

const misspeltOption = { cause: "'concurency' does not exist", within: 90, atMost: 190 };
const wrongKey = { cause: "there is no property skuu", within: 330, atMost: 340 };
const misspeltSkus = 'focus(arrays, "lines", arrays, "skuu")';

const mistakes: readonly Mistake[] = [
  { name: "a misspelt option", code: "mapAsync(ids, async (id) => id, { concurency: 2 })", ...misspeltOption },
  {
    name: "a misspelt option after a shape",
    code: "mapAsync(arrays, ids, fetchUser, { concurency: 2 })",
    ...misspeltOption,
  },
  ...["forEachAsync", "filterAsync", "findAsync", "existsAsync", "everyAsync", "stream"].map((name) => ({
    name: `a misspelt option of ${name}`,
    code: `${name}(ids, Boolean, { concurency: 2 })`,
    ...misspeltOption,
  })),
  ...["filterMapAsync", "streamFilterMap"].map((name) => ({
    name: `a misspelt option of ${name}`,
    code: `${name}(ids, some, { concurency: 2 })`,
    ...misspeltOption,
  })),
  {
    name: "a misspelt option of mapSettled",
    code: "mapSettled(ids, fetchUser, { concurency: 2 })",
    ...misspeltOption,
    within: 170,
    atMost: 260,
  },
  {
    name: "an option of the wrong type",
    code: 'mapAsync(ids, fetchUser, { concurrency: "2" })',
    cause: "'string' is not assignable to type 'number'",
    within: 60,
    atMost: 60,
  },
  {
    name: "a callback for other elements",
    code: "mapAsync(posts, fetchUser, { concurrency: 2 })",
    cause: "'Post' is not assignable to type 'number'",
    within: 250,
    atMost: 250,
  },
  {
    name: "a callback for other elements after a shape",
    code: "mapAsync(arrays, posts, fetchUser)",
    cause: "'Post' is not assignable to type 'number'",
    within: 260,
    atMost: 260,
  },
  {
    name: "a forgotten await",
    code: "mapAsync(loadIds(), fetchUser, { concurrency: 2 })",
    cause: "'Promise<number[]>' is not assignable to parameter of type 'ReadySource'",
    within: 100,
    atMost: 270,
  },
  {
    name: "options before the callback",
    code: "mapAsync(ids, { concurrency: 2 }, fetchUser)",
    cause: "'concurrency' does not exist in type 'ElementVisitor",
    within: 120,
    atMost: 140,
  },
  { name: "a wrong key in a focus under map", code: `map(${misspeltSkus}, orders, String)`, ...wrongKey },
  { name: "a wrong key in a focus under mapAsync", code: `mapAsync(${misspeltSkus}, orders, String)`, ...wrongKey },
  {
    name: "a wrong key in a focus under mapSettled",
    code: `mapSettled(${misspeltSkus}, orders, String)`,
    ...wrongKey,
    within: 660,
    atMost: 1320,
  },
  {
    name: "a source that the shape of filterMapAsync does not take",
    code: "filterMapAsync(arrays, idsByName, some)",
    cause: "'Map<string, number>' is not assignable to parameter of type 'readonly unknown[]'",
    within: 110,
    atMost: 260,
  },
  {
    name: "a Map given to records",
    code: "mapAsync(records, idsByName, fetchUser)",
    cause: "'Map<string, number>' is not assignable to parameter of type 'Fitting<RecordShape",
    within: 110,
    atMost: 420,
  },
  {
    name: "a misspelt by",
    code: 'lookUp("authorId", findUsers, { by: "idd" })',
    cause: `'"idd"' is not assignable to type '"id" | "name"`,
    within: 60,
    atMost: 120,
  },
  {
    name: "a misspelt from",
    code: 'populate(posts, { author: lookUp("autorId", findUsers, { by: "id" }) })',
    cause: `'"autorId"' is not assignable to type 'keyof Post'`,
    within: 390,
    atMost: 420,
  },
  {
    name: "a description of a part that the data lacks",
    code: 'populate(orders, { linse: { user: lookUp("qty", findUsers, { by: "id" }) } })',
    cause: "the data has no object under this name",
    within: 180,
    atMost: 310,
  },
  {
    name: "an async callback under firstError",
    code: "traverse(arrays, firstError, ids, async (id) => ok(id))",
    cause: "'Promise<Ok<number>>' is not assignable to type 'Result",
    within: 70,
    atMost: 90,
  },
  {
    name: "the effect before the shape",
    code: "traverse(concurrently(), arrays, ids, fetchUser)",
    cause: "'Applicative<PromiseEffect>' is not assignable to parameter of type 'Traversable",
    within: 110,
    atMost: 250,
  },
  {
    name: "a misspelt option of a limiter",
    code: "limiter(4, { rates: { calls: 10, per: 1000 } })",
    cause: "'rates' does not exist",
    within: 90,
    atMost: 140,
  },
  {
    name: "a rewrite that answers with no node",
    code: 'rewrite(nodes("items"), menu, (item) => item.name)',
    cause: "'string' is not assignable to type 'void | Item",
    within: 340,
    atMost: 370,
  },
];

/** All that the compiler says about each line. */
function messagesFor(lines: readonly string[]): string[] {
  const path = join(root, "packages/tooling/.generated/mistakes.ts");
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, lines.join(";\n") + declarations);
  const program = programOf([path]);
  const file = program.getSourceFile(path) as ts.SourceFile;
  const problems = program.getSemanticDiagnostics(file);
  return lines.map((_, line) =>
    problems
      .filter(({ start = 0 }) => file.getLineAndCharacterOfPosition(start).line === line)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))
      .join("\n"),
  );
}

const messages = messagesFor(mistakes.map(({ code }) => code));

for (const [index, { name, cause, within, atMost }] of mistakes.entries())
  test(`the compiler's message for ${name} is short, and names the cause early`, () => {
    const message = messages[index] ?? "";
    expect(message.slice(0, within), message).toContain(cause);
    expect(message.length, message).toBeLessThanOrEqual(atMost);
  });
