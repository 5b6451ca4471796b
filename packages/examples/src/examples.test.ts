import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

function run(name, words = [], options = {}) {
  const program = fileURLToPath(new URL(`../dist/${name}.js`, import.meta.url));
  const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...words], {
    encoding: "utf8",
    env: {},
    ...options,
  });
  return [status, ...(stdout + stderr).trimEnd().split("\n")];
}

test("settings reports every bad one", () => {
  expect(run("settings", [], { env: { PORT: "http", VERBOSE: "yes" } })).toEqual([
    1,
    "PORT: is not a port number",
    "DATABASE_URL: is not set",
    "VERBOSE: is not true or false",
  ]);
  expect(run("settings", [], { env: { DATABASE_URL: "postgres://db/app" } })).toEqual([0, "Port 8080, database on db"]);
});

test("checks collects the failures", () => {
  expect(run("checks", ["1!"])).toEqual([
    1,
    "length: must be 3 to 16 characters",
    "start: must start with a letter",
    "characters: may have only letters, digits and _",
  ]);
  expect(run("checks", ["wend"])).toEqual([0, "wend is fine"]);
});

test("manifests reads files as editors save them, and lists every problem with its file and field", () => {
  const cwd = mkdtempSync(join(tmpdir(), "wend-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const good = '\ufeff{"name":"é","version":"1"}';
  const files = {
    utf8: good,
    utf16: Buffer.from(good, "utf16le"),
    latin: Buffer.from(good.slice(1), "latin1"),
    bad: '{"name":1}',
    broken: "{",
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  expect(run("manifests", ["utf8", "utf16"], { cwd })).toEqual([0, "é 1", "é 1"]);
  expect(run("manifests", ["bad", "utf8", "broken", "latin", "gone"], { cwd })).toEqual([
    1,
    "bad.name: must be a string",
    "bad.version: must be a string",
    expect.stringMatching(/^broken: .*JSON/),
    expect.stringMatching(/^latin: .*utf-8/),
    expect.stringMatching(/^gone: ENOENT/),
  ]);
});

test("number-nodes numbers a syntax tree in order", () => {
  expect(run("number-nodes")).toEqual([0, "6 nodes: #0 +, #1 max, #2 -, #3 x, #4 2, #5 y"]);
});

test("shared-context renders one email for two contexts", () => {
  expect(run("shared-context")).toEqual([
    0,
    "Hello reader, You have 12,500 points. https://example.com/rewards",
    "Hello Leserin, You have 12.500 points. https://example.org/rewards",
  ]);
});

test("invoice totals each currency exactly", () => {
  expect(run("invoice")).toEqual([
    0,
    "hosting: 59.97 EUR + 0.30 USD",
    "support: 160.00 EUR",
    "training: nothing",
    "total: 219.97 EUR + 0.30 USD",
  ]);
});

test("fill-orders makes one query for each loader at each depth", () => {
  expect(run("fill-orders")).toEqual([
    0,
    "users: 1, 2",
    "refunds: 1, 2",
    "products: pen, ink, quill",
    "users: 3",
    "Order 1 of Ada: pen from Ada, ink from Inkworks; 2 refunds",
    "Order 2 of Bo: pen from Ada, quill (gone); 0 refunds",
  ]);
});

test("graphql-server makes one query for each table and depth, and a failed one fails only its field", () => {
  expect(run("graphql-server")).toEqual([
    0,
    "Pens by Ada, who wrote 2; stars: null",
    "Ink by Bo, who wrote 1; stars: null",
    "Quills by Ada, who wrote 2; stars: null",
    "Wax by nobody; stars: null",
    'error: relation "ratings" does not exist',
    "error: Expected a row for the key 9, got undefined: pass missing: () => null if a row may be gone",
    "4 queries",
  ]);
});

test("keep-quota gets no 429, however slow the machine", () => {
  const [status, outcome, speed] = run("keep-quota");
  expect([status, outcome]).toEqual([0, "500 requests, 0 refused"]);
  console.log(speed);
}, 120_000);

test("env-markers resolves every marker, or reports each with its path", () => {
  expect(run("env-markers")).toEqual([1, "database.password: DB_PASSWORD is not set", "mirrors[1]: MIRROR is not set"]);
  expect(run("env-markers", [], { env: { DB_PASSWORD: "", MIRROR: "b" } })).toEqual([
    0,
    '{"database":{"user":"app","password":""},"mirrors":["eu.example.com","b"]}',
  ]);
});

test("size-images sizes local images at any depth, in a file as editors save it", () => {
  const cwd = mkdtempSync(join(tmpdir(), "wend-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const page = "\ufeff> - [![a](é%201.svg)](x)\r\n\r\n![b](data:,)\r\n";
  writeFileSync(join(cwd, "é 1.svg"), '<svg width="3" height="2"></svg>');
  for (const encoding of ["utf8", "utf16le"]) {
    writeFileSync(join(cwd, "page.md"), page, encoding);
    expect(run("size-images", ["page.md"], { cwd })).toEqual([
      0,
      'é%201.svg {"hProperties":{"width":3,"height":2}}',
      "data:, {}",
    ]);
  }
  writeFileSync(join(cwd, "page.md"), "![c](gone.png)");
  expect(run("size-images", ["page.md"], { cwd })).toEqual([1, expect.stringMatching(/ENOENT.*gone.png/)]);
});

test("include-markdown follows includes in includes, in files as editors save them, and names a cycle", () => {
  const cwd = mkdtempSync(join(tmpdir(), "wend-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const write = (name, text, encoding) => writeFileSync(join(cwd, name), text, encoding);
  mkdirSync(join(cwd, "parts"));
  write("book.md", "\ufeff<!-- include: parts/a.md -->\r\n\r\n> <!-- include: parts/b.md -->\r\n");
  write("parts/a.md", "\ufeff<!-- include: b.md -->\n\n`<!-- include: x -->` <!-- include: x -->\n", "utf16le");
  write("parts/b.md", "é\r\nb\r\n");
  const print = () => run("include-markdown", ["book.md"], { cwd });
  expect(print()).toEqual([0, "é", "b", "", "`<!-- include: x -->` <!-- include: x -->", "", "> é", "> b"]);
  write("book.md", "<!-- include: parts/a.md -->");
  write("parts/b.md", "<!-- include: a.md -->");
  expect(print()).toEqual([1, "Include cycle: book.md -> parts/a.md -> parts/b.md -> parts/a.md"]);
  write("parts/b.md", "<!-- include: gone.md -->");
  expect(print()).toEqual([1, expect.stringMatching(/ENOENT.*gone.md/)]);
  write("parts/b.md", "é", "latin1");
  expect(print()).toEqual([1, expect.stringMatching(/^parts.b.md: .*utf-8/)]);
});

test("fold-constants folds from the leaves up, and leaves what no literal can spell", () => {
  expect(run("fold-constants")).toEqual([0, "const day = 86400, left = -4 + day;"]);
  expect(run("fold-constants", ["f((1 - 3) ** x, 0 * -1, 1 / 0, x + 1 + 2, '1' + 2)"])).toEqual([
    0,
    "f((-2) ** x, -0, 1 / 0, x + 1 + 2, '1' + 2);",
  ]);
  expect(run("fold-constants", ["1 +"])).toEqual([1, "Unexpected token (1:3)"]);
});
