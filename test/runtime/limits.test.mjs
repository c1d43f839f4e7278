// Most have a small heap, so that it fills quickly. test/long has the limits that need gigabytes.
import { FULL, ONES, testLimits } from "./limits.mjs";

const SMALL_HEAP = "--max-old-space-size=128";
const GRID = '$read<{ h: int; w: int; g: Vec<Vec<int, "w">, "h"> }>().g.length';
const PIECES = "yes 1, | tr -d '\\n'";
const LONG_LINES = "yes $(printf %0100000d 0)";

testLimits([
  [GRID, "echo 268435456 0", "", FULL],
  [GRID, "echo 2000000 0", "", "2000000"],
  ['$read<{ n: int; g: Vec<Vec<Vec<int, 0>, "n">, "n"> }>()', "echo 99999", SMALL_HEAP, FULL],
  ["read(p.array(p.array(p.int, 0), 2 ** 28))", "true", "", FULL],
  ...[
    ['$readParse<Split<int[], ",">>()', PIECES],
    ["$read<int[]>()", ONES],
    ["$read<string[]>()", "yes a-word-of-some-length"],
    ["$read<[int, int][]>()", ONES],
    ["$read<Vec<int, 5000>[]>()", ONES],
    ["$read<[string, ...bigint[]]>()", ONES],
    ["$read<Line[]>()", LONG_LINES],
    ["$read<Chars[]>()", LONG_LINES],
    ["$read<Chars>()", "printf %050000000d 0"],
    ["$read<Set<int>>()", "seq 5000000"],
    ["$read<Map<int, int>>()", "seq 99999999"],
    ["$read<Columns<[Int32Array, Chars[]]>>()", ONES],
    ["read(p.array(p.tuple(p.int, p.boolean)))", ONES],
  ].map((row) => [...row, SMALL_HEAP, FULL]),
  // What an earlier read has left as garbage is not counted.
  ["[1, 2, 3, 4, 5, 6].map(() => $read<[int][]>(1e6).length).length", ONES, SMALL_HEAP, "6"],
]);
