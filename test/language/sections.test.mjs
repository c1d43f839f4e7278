import { expect, test } from "vitest";
import { cut, withChunks } from "../support/chunks.mjs";
import { compileExpressions, outcome } from "../support/expressions.mjs";
import { fails, testTable } from "../support/table.mjs";

const prelude = `
  enum Op { Add, Clear }
  type Point = Row<{ x: int; y: int }>;
  interface Named extends Point { name: string }
  type Id = string & { brand: "Id" };
  class Name { constructor(readonly text: string) {} static parse(text: string) { return new Name(text); } }
  const $rows = <T>() => $read<Row<T>[]>();
  const $one = <T>() => $read<Row<T> | undefined>();
  const $sections = <T>() => $read<Block<Row<T>[]>[]>();`;

testTable(
  [
    ["$read<Row<int[]>[]>()", "1 2\r\n\r\n3\r\n \r\n\r\n", [[1, 2], [], [3]]],
    ["$read<Row<int[]>[]>(3)", "1\n\n\n", [[1], [], []]],
    ["$read<Row<[int, int]>[]>()", "1 2\n\n3\n4 5", fails({ line: 3, field: "[1][1]" })],
    ["$read<[int, Row<string>, int]>()", "1\n a b \n2", [1, " a b ", 2]],
    ["$read<Row<int | undefined>[]>()", "1\n\n2\n\n", [1, undefined, 2]],
    ["$read<[int, Row<int>?]>()", "1\n\n", [1]],
    ["$read<[Row<int> | undefined]>()", "\n4", [4]],
    ["$read<Row<boolean>[]>()", "y\n0", [true, false]],
    ['$read<Row<"a b" | "c" | int>[]>()', "a b\n4\nC", ["a b", 4, "c"]],
    ['$read<Row<"a b">>()', "a b", "a b"],
    ["$read<Row<Op>[]>()", "1\n0", [1, 0]],
    ["$read<Row<Id>>()", "a b", "a b"],
    ["$read<Row<Name>>().text", " a b ", "a b"],
    ["((rows: Row<int[]>[]) => rows)($read())", "1 2\n3", [[1, 2], [3]]],
    ["$read<Row<Index1>>()", "1", 0],
    ['$read<Row<["add", int[]] | ["pop"]>[]>()', "add 1 2\npop", [["add", [1, 2]], ["pop"]]],
    ["$readParse<Row<Row<int[]>>>()", "1 2", [1, 2]],
    ['$read<Omit<Point, "x">[]>()', "1\n2", [{ y: 1 }, { y: 2 }]],
    ["$read<Partial<Point>[]>()", "1\n2 3", [{ x: 1 }, { x: 2, y: 3 }]],
    ["$read<Readonly<Point>>()", "1\n2", fails({ field: "y" })],
    ["$read<Named>()", "1 2\nann", fails({ field: "name" })],
    ["$read<Row<Sized<int[], 2>>>()", "1 2 3", fails({ text: "3" })],
    ["$rows<int | undefined>()", "1\n\n2\n\n", [1, undefined, 2]],
    ['$rows<"a b" | "c">()', "c\na b", ["c", "a b"]],
    ["$one<int>()", "\n3", 3],
    ["$one<int | undefined>()", "\n3", undefined],
    ["read(p.array($parser<Row<int[]>>()))", "1 2\n\n3\n\n", [[1, 2], [], [3]]],

    ["$read<Block<int[]>[]>()", "\n1\n2\n \t\n\n3\n\n", [[1, 2], [3]]],
    ["$read<Block<int[]>[]>()", "1\r2\r\r3", [[1, 2], [3]]],
    ["$read<Block<Line[]>[]>()", " a\nb\n\n  c\n  ", [[" a", "b"], ["  c"]]],
    [
      "$read<Block<string[]>[]>()",
      "a b\n\ncd e",
      [
        ["a", "b"],
        ["cd", "e"],
      ],
    ],
    ["$read<[Block<string>, Line, string]>()", "a\r\n\r\nb c\nd", ["a", "b c", "d"]],
    ["$read<{ n: int; b: Block<Sized<Int32Array, 'n'>> }>().b", "2\n\n3\n4", Int32Array.of(3, 4)],
    ["$read<Block<int[]>>(2)", "1 2 3", fails({ text: "3", expected: "the end of the block" })],
    [
      "$read<Block<[int, int]>[]>()",
      "1\n\n2 3\n",
      fails({ line: 2, column: 1, field: "[0][1]", message: /found the end of the block/ }),
    ],
    ["$read<Block<[int, int]>>()", "1", fails({ message: /end of the block/ })],
    ["$read<{ b: Block<int> }>()", "\n\n", fails({ kind: "eof", expected: "a block", field: "b" })],
    [
      'withInput(`1\\n${" ".repeat(2e6)}`, () => $read<Block<int[]>>())',
      "",
      fails({ kind: "limit" }),
    ],
    ["$read<[Block<int>, Block<int>?]>()", "1\n\n", [1]],
    ["$read<Block<int[]>[]>()", "1\n\n\n2\nx", fails({ line: 5, field: "[1][1]" })],
    ["[attempt(() => $read<Block<int>>()).ok, $read<int[]>()]", "x 1\n\n2", [false, [2]]],
    [
      "[attempt(() => $read<Block<int[]>>()).ok, $read<Block<int[]>>()]",
      "1\nx\n2\n\n3",
      [false, [3]],
    ],
    ["[attempt(() => $read<Block<[int, int]>>()).ok, $input()]", "1\n \nnext", [false, "next"]],
    [
      '$read<Block<Format<"Player {}: {}", [int, Row<int[]>[]]>>[]>()',
      "Player 1:\n1 2\n3\n\nPlayer 2:\n",
      [
        [1, [[1, 2], [3]]],
        [2, []],
      ],
    ],
    ["$sections<int | string>()", "1\na b\n\n2", [[1, "a b"], [2]]],
    ["read(p.array($parser<Block<int[]>>()))", "1 2\n\n3\n\n", [[1, 2], [3]]],
  ],
  { prelude },
);

test("blocks of any size read the same however the input is cut", () => {
  const [[read]] = compileExpressions(["$read<Block<Row<string[]>[]>[]>()"]);
  const blocks = [3, 40_000, 1, 1, 9000, 2].map((size) =>
    Array.from({ length: size }, (_, i) => [`a${i}`, `b${size}`]),
  );
  const text = blocks
    .map((rows) => rows.map((row) => `  ${row.join(" ")}\r\n`).join(""))
    .join(" \r\n");
  for (const sizes of [[1, 2, 3], [4099], [65536, 7]]) {
    expect(withChunks(cut(text, sizes), () => outcome(read))).toEqual({ value: blocks });
  }
});

test("an error drops the rest of its block, wherever the input is cut, and waits for none of it", () => {
  const [[rows], [fields]] = compileExpressions([
    "$read<Block<Row<int>[]>>()",
    "$read<Block<int[]>>()",
  ]);
  const text = `1\r\nx ${"y".repeat(300)}\r\n2\r\n \r\n\r\n3\r\n\r\nz\n4\n\n5\n\nw\n6`;
  for (const read of [rows, fields]) {
    const brief = () => {
      const { value, error } = outcome(read);
      return value ?? `${error.kind} ${error.line}`;
    };
    for (let size = 1; size <= text.length; size++) {
      expect(withChunks(cut(text, [size]), () => Array.from({ length: 6 }, brief))).toEqual([
        "parse 2",
        [3],
        "parse 8",
        [5],
        "parse 13",
        "eof 15",
      ]);
    }
    expect(withChunks(["1\nx\n2", new Error("waited")], brief)).toBe("parse 2");
  }
});
