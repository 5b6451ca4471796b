// Each check must fail on the break that it is for, and pass on growth.
import { basename, join } from "node:path";
import { problemsIn } from "@wend/tooling/compile";
import { describe, expect, inject, test } from "vitest";
import { missingExports } from "./exports.js";
import { programWith } from "./program-with.js";
import { RELEASED, readRecords, writeRecord } from "./record.js";
import { signatureCheck } from "./signatures.js";
import { unpack } from "./unpack.js";

const report = `
export function parse(text: string | number, radix?: number): number;
export function first<A>(list: readonly A[]): A;
export function first<A>(list: ReadonlySet<A>, fallback: A): A;
export function isText(value: unknown): value is string;
export function total<A, B = A>(list: readonly A[], start: B | null): B;
export function isFull<S extends object>(list: S & NoInfer<[keyof S] extends ["size" | "length"] ? unknown : { no: 1 }>): list is typeof list & { full: true };
export interface Part<W extends Walk> { enter: (walk: W) => void; }
export class Walk { private depth; run(part: Part<this>): void; }
export const limit: number;
export type Side = "left" | "right";
export interface Options<A = unknown> { size?: number; readonly seed?: A; visit(value: A): void; }
export interface BoundThing { count(): number; }
export class Box<A> { constructor(size?: number); static of<A>(value: A): Box<A>; put(value: A | null): void; get size(): number; }
export abstract class Base { abstract name(): string; protected ensure(holds: boolean): void; }
`;

const breaks = [
  ["a narrowed parameter", "text: string | number", "text: string", "parse"],
  ["an optional parameter made required", "radix?: number", "radix: number | undefined", "parse"],
  ["a widened result", "radix?: number): number", "radix?: number): number | null", "parse"],
  ["a narrowed overload", "first<A>(list: readonly", "first<A extends object>(list: readonly", "first"],
  ["a new required type parameter", "first<A>(list: readonly", "first<A, B>(list: readonly", "first"],
  ["a narrowed parameter beside a default type argument", "B | null", "B", "total"],
  ["a lost type guard", "value is string", "boolean", "isText"],
  ["a narrowed conditional parameter", '"size" | "length"', '"size"', "isFull"],
  ["a lost type guard beside a conditional parameter", "list is typeof list & { full: true }", "boolean", "isFull"],
  ["a method that no longer takes a subclass's part", "Part<this>", "Part<Walk>", "Walk.run"],
  ["a constant of another type", "limit: number", "limit: bigint", "limit"],
  ["a narrowed union", ' | "right"', "", "Side"],
  ["a widened union", '"right"', '"right" | "both"', "Side"],
  ["a removed option", "size?: number; ", "", "Options"],
  ["a property made read-only", "size?: number; ", "readonly size?: number; ", "Options.size"],
  ["a removed default type argument", "<A = unknown>", "<A>", "Options"],
  ["a new required member", "visit(", "close(): void; visit(", "Options"],
  ["a removed member of a Bound interface", "count(): number;", "", "BoundThing.count"],
  ["a removed method", "put(value: A | null): void;", "", "Box.put"],
  ["a narrowed parameter of a method", "A | null", "A", "Box.put"],
  ["a removed static method", "static of<A>(value: A): Box<A>;", "", "Box.of"],
  ["a removed getter", "get size(): number;", "", "Box"],
  ["a private constructor", "constructor(", "private constructor(", "Box constructor"],
  ["a removed protected method", "protected ensure(holds: boolean): void;", "", "Base.ensure"],
  ["a new abstract member", "abstract name", "abstract id(): number; abstract name", "Base"],
];

const growth = [
  ["no change", "", ""],
  ["a widened parameter", "text: string | number", "text: unknown"],
  ["a new optional parameter", "radix?: number", "radix?: number, strict?: boolean"],
  ["a new overload", "export function isText", "export function first(text: string): string; export function isText"],
  ["a new option", "visit(", "close?(): void; visit("],
  ["a new member of a Bound interface", "count(", "sum(): number; count("],
  ["a new method", "put(", "take(): A; put("],
];

describe("the check of signatures", () => {
  const changes = [...breaks, ...growth];
  const files = unpack(
    "breaks/signatures",
    Object.fromEntries(
      changes.flatMap(([, from, to], i) => [
        [`current${i}.d.ts`, report.replace(from, to)],
        [`check${i}.ts`, signatureCheck(`./current${i}.js`, report)],
      ]),
    ),
  );
  const program = programWith({}, files);
  const problems = (title) => {
    const name = `check${changes.findIndex(([own]) => own === title)}.ts`;
    return problemsIn(program, [files.find((file) => basename(file) === name)]).join("\n");
  };

  test.each(breaks)("fails on %s", (title, _from, _to, culprit) =>
    expect(problems(title)).toContain(`/* ${culprit} */`),
  );
  test.each(growth)("passes on %s", (title) => expect(problems(title)).toBe(""));
});

test("the check of exports fails on a removed value, type or entry point", async () => {
  const [file] = unpack("breaks/exports", {
    "current.ts": "class Box {} export type { Box }; export const kept = 1, added = 2, Side = 3;",
  });
  const modules = { here: { code: file, types: file } };
  const released = {
    here: { values: ["kept", "parse", "Box"], types: ["Box", "Side"] },
    gone: { values: [], types: [] },
  };
  expect(await missingExports(released, programWith(modules), modules)).toEqual([
    "here no longer exports the value parse",
    "here no longer exports the value Box",
    "here no longer exports the type Side",
    "gone is no longer an entry point",
  ]);
});

describe("a released example", () => {
  const code = Object.values(readRecords()[0].examples).find((text) => /formatIssues.* from "wend"/.test(text));
  const against = (name, formatIssues) =>
    unpack(`breaks/${name}`, {
      "example.ts": code.replace('from "wend"', 'from "./changed.js"'),
      "changed.ts": `export * from "wend"; export const formatIssues = ${formatIssues};`,
    })[0];

  test("fails when it gives another value", async () => {
    await expect(import(against("value", '() => "changed"'))).rejects.toThrow("changed");
  });

  test("fails when it no longer compiles", () => {
    const file = against("types", '() => ""');
    expect(problemsIn(programWith(inject("modules"), [file]), [file]).join()).toContain(
      "Expected 0 arguments, but got 1",
    );
  });
});

test("a release cannot be recorded again", async () => {
  const again = writeRecord(join(RELEASED, readRecords()[0].name), () => Promise.reject(new Error("It went ahead")));
  await expect(again).rejects.toThrow("never changes");
});
