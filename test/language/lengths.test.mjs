import { fails, testTable } from "../support/table.mjs";

const counted = (length) => `$read<{ n: int; a: Vec<int, "${length}"> }>().a.length`;
const ONES = " 1".repeat(600);

testTable([
  [counted("n*(n+1)/4"), `3${ONES}`, 3],
  [counted("n/2*2"), `5${ONES}`, 4],
  [counted("2*n/4"), `5${ONES}`, 2],
  [counted("9+(0-n)/2"), `5${ONES}`, 6],
  [counted("2**n**2"), `3${ONES}`, 512],
  [counted("(2**n)**2"), `3${ONES}`, 64],
  [counted("2*n**2-1"), `3${ONES}`, 17],
  [counted("(0-2)**n"), `2${ONES}`, 4],
  [counted("8-(n-1)"), `2${ONES}`, 7],
  [counted("4/(4/n)"), `0${ONES}`, fails({ field: "a", message: /count/ })],
  [counted("2**n"), `-1${ONES}`, fails({ message: /found 0.5/ })],
  [counted("2**n"), `2000${ONES}`, fails({ message: /found Infinity/ })],

  ['$read<Vec<Vec<int, "index+1">, 2>>()', "1 2 3", [[1], [2, 3]]],
  ['$read<Vec<int, "index">[]>()', "1 2 3", [[], [1], [2, 3]]],
  ['$read<Vec<Vec<Vec<int, "index">, "index+1">, 2>>()', "7", [[[]], [[], [7]]]],
  ['$read<{ index: int; a: Vec<Vec<int, "index">, 2> }>().a', "1 5 6", [[5], [6]]],
  ['$lines<Vec<int, "index">>(3)', "\n1\n\n2 3\n", [[], [1], [2, 3]]],
  ['$readParse<Vec<int, "index">[]>(2)', "\n5\n", [[], [5]]],
  ['$readParse<Vec<int, "index">[]>(1)', "\n5\n", [[]]],
  ['$read<Columns<{ a: Vec<int, "index">[] }, 2>>()', "4", { a: [[], [4]] }],

  [
    '$read<[n: int, a: Sized<Float64Array, "n">, s: Sized<Set<char>, 2>, m: Sized<Map<char, int>, "n-1">]>()',
    "2 .5 1 x x k 3",
    [2, Float64Array.of(0.5, 1), new Set("x"), new Map([["k", 3]])],
  ],
  ["$read<Sized<readonly int[], 2>>()", "1 2 3", [1, 2]],
  ['$readParse<Sized<Split<int[], ",">, 2>>()', "1,2,3", fails({ expected: "no more pieces" })],
]);

// A callback must not change when a count is evaluated, what its name means, or its type.
testTable([
  [
    "{ let calls = 0; return [$read<[int][][]>(++calls + 1, ++calls - 1), calls]; }",
    "1 2",
    [[[[1]], [[2]]], 2],
  ],
  ["$read<Counted<[int][]>>($read<int>())", "1 2 7 8", [[[7]], [[8]]]],
  ["{ let n: number | undefined; n = 2; return $readParse<[int][]>(n); }", "1 2", [[1], [2]]],
  [
    '{ const i = 1; return $read<Vec<[Vec<int, "index">, int[]], 2>>(i); }',
    "7 8 9",
    [
      [[], [7]],
      [[8], [9]],
    ],
  ],
  [
    '$read<{ n: int; a: Vec<{ b: { n: int; c: Vec<int, "n"> }; d: Vec<int, "n"> }, 1> }>().a',
    "1 2 5 6 7",
    [{ b: { n: 2, c: [5, 6] }, d: [7] }],
  ],
  [
    "{ const all = []; for (let i = 0; i < 2; i++) all.push($readParse<[int, char]>()); return all; }",
    "1 a\n2 b",
    [
      [1, "a"],
      [2, "b"],
    ],
  ],
]);
