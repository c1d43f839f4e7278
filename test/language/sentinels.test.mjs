import { fails, testTable } from "../support/table.mjs";

testTable(
  [
    [
      "$read<[Until<[int, int], [0, 0]>, int]>()",
      "3 4\n0 5\n0\n\n0 7",
      [
        [
          [3, 4],
          [0, 5],
        ],
        7,
      ],
    ],
    ["$read<Until<Index1, 0>>()", "2 10 0", [1, 9]],
    ["$read<Until<int, -1>>()", "1 -10 -2 -01 5", [1, -10, -2]],
    ["$read<Until<int, 99>>()", "9 990 19 ９９", [9, 990, 19]],
    ["$read<Until<[number, number], [0, 0]>>()", "0.5 0\n0.0 -0.00", [[0.5, 0]]],
    ["$read<Until<number, -0.5>>()", "-5 -5e-1", [-5]],
    ["$read<Until<bigint, 9007199254740993n>>()", "9007199254740992 9007199254740993", [2n ** 53n]],
    ["$read<Until<string, 0>>()", "00 0.0 0", ["00", "0.0"]],
    ["$read<Until<hex, 0>>()", "0e5 0", [229]],
    ['$read<Until<string, "END">>()', "End ENDS é END", ["End", "ENDS", "é"]],
    ['$read<Until<string, "the end">>()', "the ends the\nend", ["the", "ends"]],
    ['$read<Until<int, "é">>()', "1 é", [1]],
    ["$read<Until<Until<int, 0>, -1>>()", "1 2 0 0 -1", [[1, 2], []]],
    ["$read<Until<int, 0>[]>()", "1 0 2 0\n", [[1], [2]]],
    ["$read<Until<Counted<int>, 0>>()", "2 0 0\n1 5\n0", [[0, 0], [5]]],
    ["$read<Until<int, Op.Stop>>()", "3 1", [3]],
    [
      "$read<{ a: Until<int, -1> }>()",
      "1 2\n",
      fails({ kind: "eof", field: "a[2]", message: /sentinel \("-1"\)/ }),
    ],
    ["$read<Until<[int, int], [0, 0]>>()", "1 2\n0", fails({ kind: "eof", field: "[1][1]" })],
    ["$read<Until<int, 0>>()", "1\nx 0", fails({ line: 2, column: 1, field: "[1]" })],
    ["$readParse<Until<int, 0>>()", "1 2\n0", fails({ message: /sentinel.*end of the line/ })],
    ["$read<Block<Until<int, 0>>>()", "1\n\n0", fails({ message: /sentinel.*end of the block/ })],
    [
      '$read<{ n: int; a: Until<Vec<int, "n">, 0> }>()',
      "0 5",
      fails({ text: "5", message: /sentinel/ }),
    ],

    [
      '$read<[Until<Row<string>, "END">, int]>()',
      "END of it\n\n End\n END \n4",
      [["END of it", "", " End"], 4],
    ],
    ["$read<Until<Row<int[]>, [0, 0]>>()", "0 0 0\n0\n0\n0 0", [[0, 0, 0], [0], [0]]],
    ['$read<Until<Line, ".">[]>()', " a\n.\n  b\n.\n\n", [[" a"], ["  b"]]],
    ['$read<Until<Row<[int, int]>, "">>()', "1 2\n \n3 4", [[1, 2]]],
    ['$read<Until<{ name: Line; age: int }, "#">>()', "# 1\n5\n#\n", [{ name: "# 1", age: 5 }]],
    ['$read<Until<Split<int[], ",">, [0, 0]>>()', "0,1\n0, 0", [[0, 1]]],
    ['$read<Until<Split<int[], ",">, "0,0">>()', "0,1\n0,0", [[0, 1]]],
    ['$read<Until<Vec<Line, 2>, "END">>()', "END a\nb\nEND", [["END a", "b"]]],
    ['$read<Until<Block<string[]>, "END">>()', "END a\nb\n\nEND", [["END", "a", "b"]]],
    ['$read<Until<Line, "END">>()', "a\n", fails({ kind: "eof", message: /sentinel/ })],
    ['$read<Until<Format<"{}-{}", [int, int]>, "0-0">>()', "0-1 0-0", [[0, 1]]],
    ['$readParse<Split<Until<string, "x">, ",">>()', "a b, x y , x", ["a b", "x y"]],
    ['$readParse<Split<Until<int, 0>, ",">>()', "1,2", fails({ message: /sentinel/ })],
    ['$upTo<[int, int], "*">()', "1 2 *", [[1, 2]]],
    ["$pairs<-1>()", "-1 2 -1 -1", [[-1, 2]]],
  ],
  {
    prelude: `enum Op { Go, Stop }
      const $upTo = <T, End extends string>() => $read<Until<T, End>>();
      const $pairs = <End extends number>() => $read<Until<[int, int], [End, End]>>();`,
  },
);
