import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cut, withChunks } from "../support/chunks.mjs";
import { compileExpressions, outcome, outcomeOn } from "../support/expressions.mjs";
import { sampleSize } from "../support/sample-size.mjs";
import { fails, testTable } from "../support/table.mjs";

const VALUE = "type Value = null | boolean | f64 | string | Value[] | { [key: string]: Value };";
const prelude = `${VALUE}
  type User = { id: u8; tags: string[]; note?: string | null };
  type Figure = { r: number; kind: "circle" } | { w: number; kind: "box" };
  interface Tree { name: char; children?: Tree[] }
  type Chain = { next?: Chain; x: int } | { next?: Chain; y: int };
  enum Level { Low = "low", High = "high" }
  type Id = string & { brand: "Id" };
  type List<T> = { head: T; tail: List<T> | null };
  const $record = <T>() => $readParse<Json<T>>();
  const $wrapped = <T>() => $readParse<Json<{ data: T[] }>>().data;
  const nested = (open: string, core: string, close: string, depth: number) => open.repeat(depth) + core + close.repeat(depth);`;
const USER = "$readParse<Json<User>>()";

testTable(
  [
    [
      USER,
      ' {"id":7,"tags":["a b"],"note":null,"more":[1]} ',
      { id: 7, tags: ["a b"], note: null, more: [1] },
    ],
    [USER, '{"tags":["é"], "id": 256}', fails({ column: 22, field: "id", text: "256" })],
    [USER, '{"id":1,"id":"1","tags":[]}', fails({ column: 14, message: /found the string "1"/ })],
    [
      USER,
      '{"id":1}',
      fails({ column: 1, field: "tags", message: /an array for tags, found no such key/ }),
    ],
    [
      USER,
      '{"id":1,"tags":[],"note":{}}',
      fails({ expected: "null or a string", message: /found an object/ }),
    ],
    [USER, "[]", fails({ field: undefined, expected: "an object" })],
    [USER, "null", fails({ text: "null" })],
    [USER, '{"id":1,}', fails({ column: 9, expected: "a key in double quotes" })],
    [USER, '{"id":1', fails({ column: 8, message: /"," or "}", found the end of the line/ })],
    [USER, '{"id', fails({ column: 2, message: /closing quote/ })],
    [USER, "{} {}", fails({ column: 4, expected: "the end of the JSON" })],
    ["$input<Json<int>>()", "\n", fails({ expected: "JSON" })],
    ["$read<{ all: Json<int[]>[] }>()", "[1]\n\n[2, 2.5]", fails({ line: 3, field: "all[1][1]" })],
    [
      "$read<[int, Json<int>, Json<string | null>, Json<boolean>]>()",
      "1 2\nnull\ntrue",
      [1, 2, null, true],
    ],
    ["$lines<Json<int | null | undefined>>(3)", "1\n\nnull", [1, undefined, null]],
    ["$lines<Json<unknown>>(2)", '\nnull\n{"a":[]}', [null, { a: [] }]],
    ["$read<Row<Json<int | null>>[]>()", "null\n1", [null, 1]],
    ["((value: Json<int | null>) => value)($readParse())", "null", null],
    ['$lines<Json<int[]> | "end">(2)', "[1]\nend", [[1], "end"]],
    ["$readParse<Csv<[int, Json<{ a: int }>]>>()", '1,"{""a"":2}"', [1, { a: 2 }]],
    ['$scan<[Json<int[]>, int]>("{} => {}")', "[1, 2] => 3", [[1, 2], 3]],
    ['$read<Until<Json<int[]>, "END">>()', "[1]\nEND", [[1]]],

    ["$readParse<Json<number[]>>()", "[1e300, 9007199254740991, 0.5]", [1e300, 2 ** 53 - 1, 0.5]],
    [
      "$readParse<Json<number[]>>()",
      "[1e300, 9007199254740993]",
      fails({ field: "[1]", message: /f64/ }),
    ],
    ["$readParse<Json<f64>>()", "9007199254740993", 2 ** 53],
    ["$readParse<Json<f64>>()", "1e999", fails({ message: /too large/ })],
    ["$readParse<Json<int>>()", "9007199254740993", fails({ message: /rounded/ })],
    ["$readParse<Json<[Level, Id, Between<1, 3>?]>>()", '["low", "x"]', ["low", "x"]],
    ["$readParse<Json<[Level, Id?]>>()", '["LOW"]', fails({ expected: '"high" or "low"' })],
    ["$readParse<Json<[int, ...string[]]>>()", '[1, "a", 2]', fails({ field: "[2]" })],
    ["$readParse<Json<[int, int]>>()", "[1, 2, 3]", fails({ expected: "an array of length 2" })],
    ["$readParse<Json<Vec<int, 2>>>()", "[1]", fails({ expected: "an array of length 2" })],
    ["$readParse<Json<Record<string, int>>>()", '{"a":1,"b c":true}', fails({ field: '["b c"]' })],
    ["$readParse<Json<{ constructor?: int; any: unknown }>>()", '{"any":0}', { any: 0 }],
    ["$readParse<Json<{ any: unknown }>>()", "{}", fails({ field: "any" })],
    ["$readParse<Partial<Json<{ a: int; b: int }>>>()", '{"b":1}', { b: 1 }],
    ["$readParse<Json<Figure>>()", '{"kind":"box","w":"1"}', fails({ field: "w" })],
    [
      "$readParse<Json<Figure>>()",
      '{"kind":"dot"}',
      fails({ field: "kind", expected: '"box" or "circle"' }),
    ],
    [
      "$readParse<Json<Tree>>()",
      '{"name":"a","children":[{"name":"bc"}]}',
      fails({ field: "children[0].name" }),
    ],
    [
      "$record<List<int> | null>()",
      '{"head":1,"tail":{"head":2,"tail":null}}',
      { head: 1, tail: { head: 2, tail: null } },
    ],
    ["$record<List<int> | null>()", "null", null],
    ["$record<int>()", "null", fails()],
    ["$wrapped<u8 | null>()", '{"data":[null, 300]}', fails({ field: "data[1]" })],

    ['$parse<Json<Value>>(nested("[", "", "]", 1000)) !== null', "", true],
    ['$parse<Json<Value>>(nested("[", "", "]", 1001))', "", fails({ kind: "limit", column: 1001 })],
    ['$parse<Json<unknown>>("[".repeat(1e6))', "", fails({ kind: "limit" })],
    [`$parse<Json<Chain>>(nested('{"y":1,"next":', '{"y":1}', "}", 999)) !== null`, "", true],
    [`$parse<Json<Chain>>(nested('{"next":', "0", "}", 999))`, "", fails({ text: "0" })],
  ],
  { prelude },
);

describe("on random text", () => {
  const property = (check, ...arbitraries) =>
    fc.assert(
      fc.property(...arbitraries, (...drawn) => void check(...drawn)),
      { seed: 5, numRuns: sampleSize(1000) },
    );

  test("Json agrees with JSON.parse, however the input is cut", () => {
    const [[read]] = compileExpressions(["$readParse<Json<Value>>()"], { prelude: VALUE });
    property(
      (text, size) =>
        expect(withChunks(cut(text, [size]), () => outcome(read))).toEqual({
          value: JSON.parse(text),
        }),
      fc.json({ stringUnit: "grapheme" }),
      fc.integer({ min: 1, max: 9 }),
    );

    let refused = 0;
    property(
      (text, at, stray) => {
        const place = at % text.length;
        const spoiled = text.slice(0, place) + stray + text.slice(place + 1);
        let value;
        try {
          value = JSON.parse(spoiled);
        } catch {
          refused++;
          const { error } = outcomeOn(spoiled, read);
          expect(error.expected, spoiled).not.toBe("JSON");
          return;
        }
        if (!/e\+?\d{3}/.test(spoiled)) expect(outcomeOn(spoiled, read)).toEqual({ value });
      },
      fc.json({ depthSize: "medium" }),
      fc.nat(),
      fc.constantFrom("", ...'[]{},:"\\0x'),
    );
    expect(refused).toBeGreaterThan(sampleSize(300));
  });
});
