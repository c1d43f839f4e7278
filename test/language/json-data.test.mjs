// JSON as programs print it: over several lines, and with integers that no double holds.
import fc from "fast-check";
import { expect, test } from "vitest";
import { cut, withChunks } from "../support/chunks.mjs";
import { compileExpressions, outcome } from "../support/expressions.mjs";
import { fails, testTable } from "../support/table.mjs";

const BIG = 9007199254740993n;
const prelude = `type Id = Json<{ id: int }>;
type Tree = bigint | Tree[];
type Node = { kind: "a"; n: bigint; next?: Node } | { next?: Node; n: f64; z: int };
const tries = <T>(times: number, next: () => T) =>
  Array.from({ length: times }, () => attempt(next)).map((each) => (each.ok ? each.value : each.error.line));`;

testTable(
  [
    [
      "$read<[Id[]]>()",
      '{\r\n  "id": 1,\r\n\r\n  "s": "}\\"{"\r\n}\r\n{"id": 2}\n{ "id"\n:3 }',
      [[{ id: 1, s: '}"{' }, { id: 2 }, { id: 3 }]],
    ],
    ["$read<[int, Json<int[]>, int]>()", "1 [\n2\n]\n3", [1, [2], 3]],
    ['$read<Until<Json<int[]>, "END">>()', "[\n1]\nEND", [[1]]],
    ["$read<Block<Json<int[]>[]>[]>()", "[\n1]\n[2]\n\n[3\n]", [[[1], [2]], [[3]]]],
    [
      "$read<Id[]>()",
      '{"id": 1}\n{\n "é": 0,\n "id": "x"\n}',
      fails({ line: 4, column: 8, field: "[1].id" }),
    ],
    ["$read<Id>()", '{\n "id": 1,\n}', fails({ line: 3, column: 1, text: "}" })],
    ["$read<Id>()", '{\n "id": 1\n} 2', fails({ line: 3, expected: "the end of the JSON" })],
    ["$read<Id>()", '{\n "id": 1\n', fails({ kind: "eof", line: 3 })],
    ["$read<Block<Id>>()", '{\n\n "id": 1}', fails({ message: /end of the block/ })],
    ["$read<Json<unknown>>()", "[\n".repeat(2000), fails({ kind: "limit", line: 1001 })],
    ["$readParse<Id>()", '{\n"id": 1}', fails({ line: 1, message: /use \$read/ })],
    ["$read<Id>()", '{ // a\n"id": 1}', fails({ message: /Commented/ })],
    ["$read<Row<Id>>()", '{\n"id": 1}', fails({ line: 1, message: /no Row/ })],
    [
      "tries(2, () => $read<Id>())",
      '{\n "id": "x",\n "a":\n {"id": 5}\n}\n{"id": 2}',
      [2, { id: 2 }],
    ],
    ["tries(3, () => $read<Id>())", '{"id": 1,\n{"id": "2\n{"id": 3}', [1, 2, { id: 3 }]],

    ["$readParse<Json<bigint>>()", `${BIG}`, BIG],
    [
      "$readParse<Json<[i64, u64, bigint, bigint?]>>()",
      `[-${BIG}, 18446744073709551615, 1.0]`,
      [-BIG, 2n ** 64n - 1n, 1n],
    ],
    [
      "$readParse<Json<bigint[]>>()",
      `[${BIG}, ${BIG - 1n}, -0, ${10n ** 400n}]`,
      [BIG, BIG - 1n, 0n, 10n ** 400n],
    ],
    [
      "$readParse<Json<Record<string, u64 | null>>>()",
      `{"a": ${BIG + 2n}, "b": null, "a": ${BIG}}`,
      { a: BIG, b: null },
    ],
    [
      "$readParse<Json<{ a: u64; b: f64; c?: u64 }>>()",
      `{"a": ${BIG}, "b": ${BIG}, "x": ${BIG}}`,
      { a: BIG, b: Number(BIG), x: Number(BIG) },
    ],
    ["$readParse<Json<(int | bigint | string)[]>>()", `[1, ${BIG}, "${BIG}"]`, [1, BIG, `${BIG}`]],
    ["$readParse<Json<Tree>>()", `[1, [${BIG}, []]]`, [1n, [BIG, []]]],
    ["$readParse<Json<[bigint, string] | [int, int]>>()", "[1, 2]", [1, 2]],
    [
      "$readParse<Json<Node>>()",
      `{"n": 1, "z": 0, "next": {"kind": "a", "n": ${BIG}}}`,
      { n: 1, z: 0, next: { kind: "a", n: BIG } },
    ],
    ["$read<Json<{ id: u64 }>>()", `{\n"id":\n${BIG}}`, { id: BIG }],
    ["$readParse<Json<{ id: u64 }>>()", '{"id": -1}', fails({ field: "id", column: 8 })],
    ["$readParse<Json<{ id: i64 }>>()", `{"id": ${2n ** 63n}}`, fails({ field: "id" })],
    [
      "$readParse<Json<{ id: bigint }>>()",
      `{"id": ${BIG}, "id": ${BIG}.0}`,
      fails({ message: /not exact/ }),
    ],
    ["$readParse<Json<{ id: bigint }>>()", '{"id": 1.5}', fails({ field: "id" })],
    ["$readParse<Json<{ id: bigint }>>()", "{}", fails({ message: /no such key/ })],
    ["$readParse<Json<{ id: int }>>()", `{"id": ${BIG}}`, fails({ message: /Use bigint/ })],
  ],
  { prelude },
);

test("values are read back with any indentation, however the input is cut", () => {
  const [[read]] = compileExpressions(["$readAll<Json<{ id: bigint; rest: unknown }>[]>()"]);
  const record = fc.record({
    id: fc.bigInt(),
    rest: fc.jsonValue({ maxDepth: 3 }).map((each) => JSON.parse(JSON.stringify(each))),
  });
  const property = fc.property(
    fc.array(record, { maxLength: 4 }),
    fc.nat(3),
    fc.nat(40),
    (records, indent, size) => {
      const text = records
        .map(({ id, rest }) => JSON.stringify({ id: 0, rest }, null, indent).replace("0", id))
        .join("\n");
      expect(withChunks(cut(text, [size + 1]), () => outcome(read))).toEqual({ value: records });
    },
  );
  fc.assert(property, { seed: 3, numRuns: 200 });
});
