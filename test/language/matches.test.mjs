import { sampleSize } from "../support/sample-size.mjs";
import { fails, testTable } from "../support/table.mjs";

const CALLS = '$readParse<Matches<Format<"f({a:u8},{b:int})">>>()';

testTable([
  [
    "$readParse<Matches<int>>()",
    "x=-3, 10-20; a-4 é-5 (+6) --7 −８ 1.5",
    [-3, 10, 20, 4, 5, 6, -7, -8, 1, 5],
  ],
  [
    "$readParse<Matches<number>>()",
    "1.5e3, -.5 2. 1..4 3em v.6 1.2.3",
    [1500, -0.5, 2, 1, 4, 3, 6, 1.2, 3],
  ],
  ["$readParse<Matches<Decimal<2>>>()", "€1.5 or $-2", [150n, -200n]],
  ["$readParse<Matches<hex>>()", "#ff, 0x1A", [255, 26]],
  ["$readParse<Matches<Index1>>()", "from 1 to 3", [0, 2]],
  ["$readParse<Matches<u8>>()", "é 1, 256", fails({ column: 6, field: "[1]", text: "256" })],
  ["$readParse<Matches<u8>>()", "a -1", fails({ text: "-1" })],
  ["$readParse<Matches<int>>()", "9007199254740993", fails({ message: /bigint/ })],
  ["$read<Matches<int>[]>()", "1 2\nnone\n\n3\n\n", [[1, 2], [], [], [3]]],
  ["$readParse<{ id: string; all: Matches<int> }>()", "a1 b2", { id: "a1", all: [2] }],
  ['$scan<[Matches<int>, Matches<int>]>("{} | {}")', "a1 b2 | c3", [[1, 2], [3]]],
  ['$readParse<Split<Matches<int>[], ";">>()', "a1 2;;3b", [[1, 2], [], [3]]],

  [
    CALLS,
    "xf(1,2)?f(3,]f(f( 4, -5)f(999,",
    [
      { a: 1, b: 2 },
      { a: 4, b: -5 },
    ],
  ],
  [CALLS, "f(1,2) f(999,1)", fails({ column: 10, field: "[1].a" })],
  [
    '$readParse<Matches<Format<"{c:char}{n:int}">>>()',
    "R2😀-3 L",
    [
      { c: "R", n: 2 },
      { c: "😀", n: -3 },
    ],
  ],
  [
    '$readParse<Matches<Format<"{}-{}", [int, int]>>>()',
    "a 1-2, -3--4 5",
    [
      [1, 2],
      [-3, -4],
    ],
  ],
  [
    '$readParse<Matches<Format<"{k:string}={v:string}">>>()',
    "a=1 no b=x",
    [
      { k: "a", v: "1" },
      { k: "b", v: "x" },
    ],
  ],
  ['$readParse<Matches<Format<"<{s:Line}>">>>()', "x <a b> <c", [{ s: "a b" }]],
  [
    `$readParse<Matches<Format<"{n:int} {:'bag'|'bags'}.">>>()`,
    "1  bag. 2 bags. 3bags. 4 bagx.",
    [{ n: 1 }, { n: 2 }],
  ],
  ['$readParse<Matches<Format<"#{r:hex:2}{g:hex:2}">>>()', "#zz00 #0aff #1", [{ r: 10, g: 255 }]],
  [
    '$readParse<Matches<Format<"go({n:int})"> | "on" | "on air" | int>>()',
    "go(1)xon air go(2 On on",
    [{ n: 1 }, "on air", 2, "on"],
  ],

  // A match is never a part of a number, unless widths take all of it.
  ...[
    [
      'Format<"{y:int:4}">',
      "born 1984 1985-1986, 12345 -1987",
      [1984, 1985, 1986].map((y) => ({ y })),
    ],
    ['Format<"{h:int:2}{m:int:2}">', "at 0930", [{ h: 9, m: 30 }]],
    ['Format<"{n:int:3}">', "  1100200 10", [1, 100, 200, 10].map((n) => ({ n }))],
    ['Format<"{n:hex:2}">', "0aff 10", [10, 255, 16].map((n) => ({ n }))],
    ['Format<"x{n:int:2}">', "x12345 x12", [{ n: 12 }]],
    ['Format<"{x:number:3}">', "1.5 12.345", [{ x: 1.5 }]],
    ["1 | 2", "12 -1 +2 01", [2, 1]],
    ['"1" | "2" | "one"', "12one", ["1", "2", "one"]],
    ["-1 | Index1", "-1 15", [-1, 14]],
    ["-1 | Index1", "-15", fails({ text: "-15" })],
    ["-1 | f64", "-1.5 -1", [-1.5, -1]],
    ['Format<"x{}", [1 | 2]>', "x12 x2", [[2]]],
    ['"R1" | Format<"R{n:int}">', "R15 R1", [{ n: 15 }, "R1"]],
    ['"1" | int', "15 1", [15, "1"]],
    ['"R" | Format<"R{n:int}">', "R5 R", [{ n: 5 }, "R"]],
    ['Format<"{a:int}x"> | Format<"{b:int}x{c:int}">', "5x6 7x", [{ b: 5, c: 6 }, { a: 7 }]],
    ['Format<"{z:int}x"> | Format<"{b:int}x{c:int}">', "5x6", [{ b: 5, c: 6 }]],
    ['Format<"{a:int}x"> | Format<"{b:hex}x">', "fx 10x", fails({ column: 4, text: "10x" })],
  ].map(([type, ...rest]) => [`$readParse<Matches<${type}>>()`, ...rest]),

  // Each of these would take hours if every start went through all of the run after it.
  ...[
    ['Format<"1{n:int}x">', "1"],
    ['Format<"({w:string})">', "("],
    ['Format<"<{s:Line}>">', "< "],
    ['Format<"{s:Line} !">', " "],
  ].map(([type, unit]) => [
    `$parse<Matches<${type}>>(${JSON.stringify(unit)}.repeat(${sampleSize(300_000)}))`,
    "",
    [],
  ]),
]);
