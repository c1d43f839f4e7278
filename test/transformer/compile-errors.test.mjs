import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { beforeAll, expect, test } from "vitest";
import { importsFor } from "../support/expressions.mjs";
import { project, ROOT, tsconfig } from "../support/project.mjs";

const CASES = {
  "marker-as-value": "export const all = [$input, { $read }];",
  "spread-counts": "declare const sizes: number[];\n$read<int[][]>(...sizes);",
  "bad-target": 'const fixed: string = "";\n$scanline(fixed);\n$scanline("text");',
  "too-many-counts": "$read<int[]>(1, 2);",
  "any-and-unknown": "$read<{ a: any; b: [int, unknown] }>();",
  function: "interface Job { id: int; run(): void }\n$read<{ jobs: Counted<Job> }>();",
  "type-parameter": "export const get = <T>() => $read<[int, T]>();",
  recursive:
    "type Tree = { children: Counted<Tree> };\n$read<Tree>();\ntype Nest<T> = { next: Nest<[T]> };\n$read<Nest<int>>();",
  unsupported: "$read<[RegExp, int | null, Record<string, int>, `a${string}`, object]>();",
  unordered: [
    '$read<Record<`${"y" | "x"}1`, int>>();',
    '$read<["y1" | "x1", Record<`${"x" | "y"}1`, int>]>();',
    '$read<[Record<"x" | "y", int>, Record<"y" | "x", int>]>();',
    '$read<Pick<Record<"x" | "y" | "z", int>, "y" | "x">>();',
    '$read<Omit<{ x: int; y: int; a: 1 } | { y: int; x: int; a: 2 }, "a">>();',
    "$read<{ [K in keyof { x: 1; y: 1 } as Uppercase<K>]: int }>();",
    "$read<Spread>();",
    "type All<U> = (U extends unknown ? (u: U) => void : never) extends (i: infer I) => void ? I : never;",
    "$read<All<{ x: int } | { y: int }>>();",
    "declare global { interface Spread { y: int } }",
  ].join("\n"),
  "lost-format": [
    "$read<Partial<Vec<int, 2>>>();",
    "interface Word extends Chars { n: int }\n$read<Word>();",
    '$read<Omit<Split<{ a: int; b: 1 }, ","> | Split<{ a: int; b: 2 }, ";">, "b">>();',
    "type Deep<T> = T extends number ? T : T extends (infer U)[] ? readonly Deep<U>[] : { [K in keyof T]: Deep<T[K]> };",
    "$read<Deep<{ a: Vec<int, 2> }>>();",
  ].join("\n"),
  rivals: [
    "declare const a: { x: int; y: int }, b: { y: int; x: int }, i: Index1, n: int;",
    "const either = n > 0 ? a : b;\n$read<typeof either>();",
    "[i, n].push($read());",
    "interface A { at: Index1 }\ninterface B { at: int }\ninterface Both extends A, B {}\n$read<Both>();",
  ].join("\n"),
  inferred:
    "export const when: RegExp = $input();\nexport const later: Promise<int> = $input();\nexport const some = $read(3);",
  "no-parse":
    "class Plain { x = 0; }\nclass Maybe { x = 0; static parse(text: string) { return text ? new Maybe() : undefined; } }\n$read<[Plain, Maybe]>();",
  "unreachable-class": 'import type { Alias } from "./hidden";\n$read<Alias>();',
  "bad-type-argument": '$read<[Between<5, 1>, Columns<{ a: int }>, Split<int[], "">]>();',
  "macro-call": [
    "function $pair<T>() {\n  return $read<[T, T]>();\n}",
    "$pair<RegExp>();\n$pair<int[]>();\n$pair();\nexport const other = $pair;",
    "export function pair<T>() {\n  return $pair<T>();\n}",
  ].join("\n"),
  "macro-type": [
    "function $deep<T>(n: number): unknown {\n  return n > 0 ? $deep<[T]>(n - 1) : $read<T>();\n}",
    "function $part<T extends { a: int }>() {\n  return [$read<Partial<T>>()].length;\n}",
    "$deep<int>(2);\n$part<{ a: int; b: int }>();",
  ].join("\n"),
  "macro-keys": [
    "interface User { id: int; name: string }",
    "const $row = <K extends string>() => [$read<{ id: int } & Record<K, int>>()].length;",
    "const $some = <K extends keyof User>() => [$readParse<Json<Omit<User, K>>>()].length;",
    "const $renamed = <P extends string>() => [$read<[int, Json<{ [K in 'a' as `${P}${K}`]: int }>]>()].length;",
    '$row<"x" | "y">();\n$some<"id">();\n$renamed<"x">();',
    "export const some = <K extends keyof User>() => $readParse<Json<Pick<User, K>>>();",
  ].join("\n"),
  "macro-rivals": [
    "const $edge = <V extends number = Index1>() => $read<[V, V]>();",
    "const $or = <T>(fallback: T): T => $tryInput<T>() ?? fallback;",
    "declare const pairs: [number, number][], start: Index1;",
    "pairs.push($edge());\nexport const code: hex = $or(start);",
  ].join("\n"),
  "macro-signature": "export const $typed: <T>() => T = <T>() => $read<T>();",
  "too-large": "type Ten<T> = [T, T, T, T, T, T, T, T, T, T];\n$read<Ten<Ten<Ten<Ten<int>>>>>();",
  "spread-format":
    '$read<[int, ...Counted<int>]>();\ntype Copy<T extends unknown[]> = [...T];\n$read<Copy<Split<int[], ",">>>();',
  "bad-length": '$read<{ n: int; a: Vec<int, "n%2">; b: Vec<int, -1>; c: Vec<int, number> }>();',
  "unknown-length": '$read<{ n: int; a: Vec<int, "n * m">; m: int }>();',
  "length-not-number": '$read<{ n: string; a: Vec<int, "n"> }>();',
  "open-array": "$read<{ values: int[]; last: int }>();\n$read<int[][]>(3);",
  "rest-of-line": '$readParse<[Line, int]>();\n$readParse<Split<int[], ",">[]>();',
  sections: [
    "$readParse<Block<int[]>>();",
    "$readParse<[int, Row<int>]>();",
    "$read<Block<Block<int>[]>>();",
    '$read<Row<int[]> | "end">();',
    "$read<Row<int | null>>();",
    "$read<Sized<Row<int[]>, 2>>();",
  ].join("\n"),
  sentinels: [
    "$read<Until<int, number>>();",
    "$read<Until<int, []>>();",
    '$read<Until<int, "">>();',
    '$read<Until<Format<"{x:int},{y:int}">, [0, 0]>>();',
    "$read<Until<int[], 0>>();",
  ].join("\n"),
  "optional-not-last": "$read<[int | undefined, int]>();",
  "empty-item": '$read<[][]>();\n$read<("a" | [])[]>();',
  "ambiguous-union":
    '$read<[int, int] | [string]>();\n$read<["a", int] | ["a"]>();\n$read<Chars | string>();\n$read<1 | "1">();',
  "bad-field": [
    '$scan("{a:string}{b:int}");',
    '$scan("{a:int:0}");',
    '$scan("{a:on|off}");',
    `$scan("{a:'s'|''}");`,
    `$read<Format<"{a:'x'}", { a: string }>>();`,
  ].join("\n"),
  ties: [
    "$readParse<{ a: int; b: int } | { x: int; y: int }>();",
    "$readParse<[u8, int] | [number, number]>();",
    "$readParse<[int, int] | int[]>();",
    "$readParse<[int, int] | string>();",
    '$readParse<Split<[int, int], ","> | Split<{ a: string; b: string }, ",">>();',
    '$readParse<Format<"{n:int} > {to:char}"> | Format<"{a:string} > {to:char}">>();',
  ].join("\n"),
  "mixed-units": [
    "$read<(int | Index1)[]>();",
    "$read<Decimal<2> | Decimal<4>>();",
    "$read<bigint | Decimal<2>>();",
    "$read<Matches<0 | Index1>>();",
  ].join("\n"),
  matches: [
    "$read<Matches<string>>();",
    '$read<Matches<Format<"({})", [int[]]>>>();',
    "$read<Matches<int | number>>();",
    "$readParse<[Matches<int>, int]>();",
  ].join("\n"),
  json: [
    "$read<Json<{ when: Date }>>();",
    "$read<Json<[Index1, bigint, Set<int>]>>();",
    "$read<Json<Distinct<int[]>>>();",
    "$read<Json<Between<1n, 5n>>>();",
    "$read<Json<Date>>();",
    "type Nest<T> = { next: Nest<[T]> };\n$read<Json<Nest<int>>>();",
  ].join("\n"),
  "literal-not-a-word": '$read<["New York", int]>();',
  "bad-pattern":
    '$scan("{x:integer}");\n$scan("{a:int}{b:int}");\n$scan("{a:int");\n$scan("{a:int} {a:int}");\n$scan("{}");\n$scan<[int]>("{} {}");\n$read<[int, Format<"{x}">]>();',
};

const files = Object.fromEntries(
  Object.entries(CASES).map(([name, code]) => [`${name}.ts`, `${importsFor(code)}${code}\n`]),
);
const folder = project({
  ...files,
  "hidden.ts":
    "class Hidden { static parse() { return new Hidden(); } }\nexport type Alias = Hidden;",
  "globals.d.ts": "interface Spread { x: number }",
  "tsconfig.json": tsconfig(),
});

let result, errors;
beforeAll(() => {
  result = folder.tspc(["--pretty"]);
  errors = stripVTControlCharacters(result.stdout).split(
    /^(?=\S+:\d+:\d+ - error|Found \d+ errors)/m,
  );
});

test.each(Object.keys(CASES))("%s", async (name) => {
  const own = errors.filter((error) => error.startsWith(`${name}.ts:`)).join("");
  expect(own).toMatch(/error TS2\d{4}/);
  await expect(own).toMatchFileSnapshot(`errors/${name}.snap`);
});

test("the build fails, and a call that was not expanded throws", () => {
  expect(result.status).not.toBe(0);
  expect(folder.node(["too-many-counts.js"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("$read was not expanded"),
  });
});

test("without strictNullChecks, `| undefined` is refused and not dropped", async () => {
  const loose = project({
    "main.ts":
      'import { $input, type Json, type Row } from "inputln";\ntype Age = number | undefined;\n$input<Age>();\n$input<[number?]>();\n$input<Json<{ a: string | null }>>();\n$input<Row<Json<string>>>();',
    "tsconfig.json": tsconfig({ strict: false }),
  });
  await expect((await loose.warm(["check"])).stderr).toMatchFileSnapshot("errors/not-strict.snap");
});

test("the docs list every code of the catalogue, and no other", () => {
  const { messages } = createRequire(import.meta.url)(
    "../../packages/transformer/dist/diagnostics/catalogue.js",
  );
  const documented = readFileSync(join(ROOT, "docs/errors.md"), "utf8")
    .match(/(?<=^\| )2\d{4}/gm)
    .map(Number);
  expect(documented).toEqual(Object.values(messages).map((message) => message("", []).code));
});
