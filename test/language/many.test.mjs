import fc from "fast-check";
import { expect, test } from "vitest";
import { cut, withChunks } from "../support/chunks.mjs";
import { compileExpressions, outcome } from "../support/expressions.mjs";
import { fails, testTable } from "../support/table.mjs";

testTable([
  [
    "$read<[Many<Row<[int, int]>>, Row<string[]>]>()",
    "1 2\r\n3 4\r\n+ *",
    [
      [
        [1, 2],
        [3, 4],
      ],
      ["+", "*"],
    ],
  ],
  ["$read<[Many<Row<[int, int]>>, int[]]>()", "1 2\n3\n4 5", [[[1, 2]], [3, 4, 5]]],
  [
    "$read<[string, Many<int>][]>()",
    "a 1\n2\nb\nc 3",
    [
      ["a", [1, 2]],
      ["b", []],
      ["c", [3]],
    ],
  ],
  [
    '$read<[Many<Format<"{}|{}", [int, int]>>, Split<int[], ",">[]]>()',
    "1|2\n3|4\n\n1,2\n3",
    [
      [
        [1, 2],
        [3, 4],
      ],
      [[1, 2], [3]],
    ],
  ],
  [
    "$read<[Many<[int, string]>, string]>()",
    "1 a 2\nb end",
    [
      [
        [1, "a"],
        [2, "b"],
      ],
      "end",
    ],
  ],
  ["$read<{ a: Many<[int, int]>; b: string }>()", "1 2 3\nx", fails({ line: 2, field: "a[1][1]" })],
  ["$read<[Many<int>, Line]>()", "1 2\n  the rest", [[1, 2], "  the rest"]],
  ["$read<[Many<int>, string]>()", "1 2", fails({ kind: "eof", field: "[1]" })],
  ["$readParse<[Many<[int, int]>, int]>()", "1 2 3\n4", [[[1, 2]], 3]],
  ['$readParse<[Many<"+" | "-">, Many<Index1>, Line]>()', "+ - 1 0 x", [["+", "-"], [0], "0 x"]],
  [
    '$readParse<Split<[Many<int>, string][], ",">>()',
    "1 2 a, b",
    [
      [[1, 2], "a"],
      [[], "b"],
    ],
  ],
  [
    '$readParse<[Many<"a">, int, "+"] | [string, "a", 1, "+"]>()',
    "a a 1 +",
    fails({ message: /Two alternatives/ }),
  ],
  [
    "$read<[Many<Csv<[int, string]>>, string]>()",
    '1,"a\nb"\n2,c\nend',
    [
      [
        [1, "a\nb"],
        [2, "c"],
      ],
      "end",
    ],
  ],
  ["$read<[Many<Json<int[]>>, string]>()", "[1]\n[\n2]\nend", [[[1], [2]], "end"]],
  [
    "$read<[Many<Block<int[]>>, Block<string[]>]>()",
    "1\n2\n\n3\n\na\nb",
    [
      [[1, 2], [3]],
      ["a", "b"],
    ],
  ],
  [
    "$read<Block<[Many<int>, string[]]>[]>()",
    "1\n\n2\nab",
    [
      [[1], []],
      [[2], ["ab"]],
    ],
  ],
  [
    '$read<[Many<["d", Many<int>]>, "e"]>()',
    "d 1 2\n3 d e",
    [
      [
        ["d", [1, 2, 3]],
        ["d", []],
      ],
      "e",
    ],
  ],
  ['$read<[Many<Row<Vec<int, "index+1">>>, int]>()', "1\n2 3\n4", [[[1], [2, 3]], 4]],
  ['$read<{ n: int; a: Many<Vec<int, "n">>; b: int }>()', "0 7", { n: 0, a: [], b: 7 }],
  ["$readAll<[Distinct<Many<int>>, string]>()", "1 2 3 x", [[1, 2, 3], "x"]],
  ["$readAll<[Distinct<Many<int>>, string]>()", "1 2 1 x", fails({ column: 5, field: "[0][2]" })],
  ["$readAll<[Tree<Many<Row<[int, int]>>>, int]>()[1]", "1 2\n2 3\n5", 5],
  ["$readAll<[Many<Row<Distinct<int[]>>>, int[]]>()", "1 2\n3 3", [[[1, 2]], [3, 3]]],
  ['$readAll<[Many<Format<"{}={}", [string, int]>>, "END"]>()[1]', "a=1\nEND", "END"],
  ["$readAll<[Many<[int, int]>, int]>()", "1 2\n3", fails({ kind: "eof", field: "[0][1][1]" })],
  ["$read<[Many<Date>, int]>()", "2031-08-09 5", [[new Date("2031-08-09")], 5]],
]);

test("words and their numbers are read back, however they are spaced and cut", () => {
  const [[read]] = compileExpressions(["$readAll<[string, Many<[int, string]>][]>()"]);
  const word = fc.stringMatching(/^[a-zé]{1,14}$/);
  const groups = fc.array(fc.tuple(word, fc.array(fc.tuple(fc.integer(), word))));
  const gaps = fc.infiniteStream(fc.constantFrom(" ", " ", "\n", "\r\n", " \n\n "));
  const property = fc.property(groups, gaps, fc.nat(50), (value, gap, size) => {
    const text = value
      .flat(3)
      .map((each) => each + gap.next().value)
      .join("");
    expect(withChunks(cut(text, [size + 1]), () => outcome(read))).toEqual({ value });
  });
  fc.assert(property, { seed: 5, numRuns: 200 });
});
