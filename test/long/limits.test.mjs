// Most have a small heap, so that it fills quickly.
import { FULL, ONES, SMALL_HEAP, testLimits } from "../runtime/limits.mjs";

const GRID = '$read<{ h: int; w: int; g: Vec<Vec<int, "w">, "h"> }>().g.length';
const PIECES = "yes 1, | tr -d '\\n'";
const LONG_LINES = "yes $(printf %0100000d 0)";

testLimits([
  ["$lines<int>(200000000)", ONES, "", "limit: at most 100000000 items"],
  ["$read<int[]>(200000000)", ONES, "", "limit: at most 100000000 items"],
  ["$read<Set<int>>()", "seq 17000000", "", "limit: at most 16777216 items"],
  ["$read<Set<int>>().size", "yes 1 | head -17000000", "", "1"],
  [GRID, "echo 268435456 0", "", FULL],
  [GRID, "echo 2000000 0", "", "2000000"],
  ["read(p.array(p.array(p.int, 0), 2 ** 28))", "true", "", FULL],
  ...[
    ['$readParse<Split<int[], ",">>()', PIECES],
    ["$read<string[]>()", "yes a-word-of-some-length"],
    ["$read<Vec<int, 5000>[]>()", ONES],
    ["$read<[string, ...bigint[]]>()", ONES],
    ["$read<Line[]>()", LONG_LINES],
    ["$read<Chars[]>()", LONG_LINES],
    ["$read<Chars>()", "printf %050000000d 0"],
    ["$read<Set<int>>()", "seq 5000000"],
    ["$read<Distinct<string[]>>()", "seq 99999999"],
    ["$read<Json<int[][]>>()", "echo [; yes [], | head -3000000; echo []]"],
    ["$read<Json<bigint[]>>()", "echo [; yes 1, | head -4000000; echo 1]"],
    ["$read<Json<unknown>>()", `echo {; seq -f '"k%.0f":1,' 1500000; echo '"k":1}'`],
    ["$read<Map<int, int>>()", "seq 99999999"],
    ["$read<Columns<[Int32Array, Chars[]]>>()", ONES],
    ["read(p.array(p.tuple(p.int, p.boolean)))", ONES],
  ].map((row) => [...row, SMALL_HEAP, FULL]),
  // Four million rows would fill this heap if they were kept.
  [
    "{ let n = 0; for (const { a } of $table<{ a: int; b: string }>()) n += a; return n; }",
    "echo a,b; yes 1,some-text-that-is-long | head -4000000",
    "--max-old-space-size=16",
    "4000000",
  ],
  [
    "[...$table<{ a: int }>()]",
    `echo a; echo '"'; ${ONES}`,
    "",
    "limit: a closing quote within 67108864 bytes (maxLength)",
  ],
  ["$read<Json<unknown>>()", "echo [; yes 1,", "", "limit: at most 67108864 bytes (maxLength)"],
  ["$read<Json<int[]>>().length", "echo [; yes 1, | head -4000000; echo 1]", SMALL_HEAP, "4000001"],
  // What an earlier read has left as garbage is not counted.
  ["[1, 2, 3, 4, 5, 6].map(() => $read<[int][]>(1e6).length).length", ONES, SMALL_HEAP, "6"],
]);
