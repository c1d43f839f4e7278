import { fails, testTable } from "../support/table.mjs";

const prelude = `
  type Sum = [int, "+", int] | [int, "-", int];
  type Gate =
    | Format<"{a:string} => {to:string}">
    | Format<"{a:string} {op:'and'|'nand'} {b:string} => {to:string}">
    | Format<"{op:'not'} {a:string} => {to:string}">;
  class Even {
    constructor(readonly n: number) {}
    static parse(text: string) { const n = $parse<int>(text); if (n % 2) throw new Error("odd"); return new Even(n); }
  }
  const $either = <A, B>() => $readParse<A | B>();`;

testTable(
  [
    // At the end of a line or of a pattern's field, the text that is left decides.
    [
      '$lines<Format<"[{}] {}", [int, Format<"Guard #{id:int} begins"> | "falls asleep" | "wakes up"]>>(3)',
      "[5] falls asleep\n[6] Guard #7 begins\n[8]  wakes up ",
      [
        [5, "falls asleep"],
        [6, { id: 7 }],
        [8, "wakes up"],
      ],
    ],
    [
      '$read<Format<"{}: {}", [int, Format<"#{id:int}"> | "no one"]>[]>()',
      "1: no one\n2: #3",
      [
        [1, "no one"],
        [2, { id: 3 }],
      ],
    ],
    ['$scan<[int | "no one", int]>("{}, at {}")', "no one, at 3", ["no one", 3]],
    ['$scan<[int | "no one"]>("to {} now")', "to no one now", ["no one"]],
    ['$readParse<[int, [int, "+", int] | [int, "-", int]]>()', "1 2 - 3", [1, [2, "-", 3]]],
    ['$readParse<[int, "New York" | "Rome"]>()', "1 New York", [1, "New York"]],
    ['$readParse<[int, "New York" | "Rome"]>()', "1 Rome 2", fails({ text: "Rome 2" })],
    ["$readParse<[int, int | string]>()", "1 3 apples", fails({ text: "apples" })],

    [
      "[...$lines<Sum>()]",
      "1 - 2\r\n\n3 + 4",
      [
        [1, "-", 2],
        [3, "+", 4],
      ],
    ],
    ["$readParse<Sum>()", "1 * 2", fails({ column: 3, field: "[1]", expected: '"+" or "-"' })],
    ["$readParse<Sum>()", "1 - x", fails({ column: 5, field: "[2]", expected: "an integer" })],
    ["$readParse<Sum>()", "1 - 2 3", fails({ column: 7, expected: "the end of the line" })],
    ["$read<{ sums: Row<Sum>[] }>()", "1 + 1\n2 +", fails({ line: 2, field: "sums[1][2]" })],
    [
      "[attempt(() => $readParse<Sum>()).ok, $readParse<Sum>()]",
      "1 x 2\n3 + 4",
      [false, [3, "+", 4]],
    ],
    ['$parse<Sum>("1 - 2")', "", [1, "-", 2]],
    ["readParse($parser<Sum>())", "1 - 2", [1, "-", 2]],
    ['$either<[int, "a"], [int, "b"]>()', "1 b", [1, "b"]],
    [
      "$read<Row<Gate>[]>()",
      "x => y\nx nand y => z\nnot z => w\nnot => v\nnot and x => u",
      [
        { a: "x", to: "y" },
        { a: "x", op: "nand", b: "y", to: "z" },
        { op: "not", a: "z", to: "w" },
        { a: "not", to: "v" },
        { a: "not", op: "and", b: "x", to: "u" },
      ],
    ],
    ["$readParse<Gate>()", "x and y -> z", fails({ column: 9, expected: '"=>"' })],
    ['$readParse<Split<(Sum | int)[], ",">>()', "1 + 2, 3 ,4 - 5", [[1, "+", 2], 3, [4, "-", 5]]],
    ['$readParse<Split<Sum[], ",">>()', "1 + 2, 3 4", fails({ column: 10, field: "[1][1]" })],
    [
      '$read<Split<[int, "a"] | [int, "b", int], ",">[]>()',
      "1,b,2\n3,a",
      [
        [1, "b", 2],
        [3, "a"],
      ],
    ],
    [
      '$lines<"go left" | Format<"wait {n:int}"> | int>(3)',
      "wait 3\ngo left\n4",
      [{ n: 3 }, "go left", 4],
    ],
    ["$lines<[int] | [int, int] | [int, int, int]>(2)", "1 2\n3", [[1, 2], [3]]],
    ['$lines<Format<"{a:int:2}{b:int:2}"> | "end">(2)', " 112\nend", [{ a: 1, b: 12 }, "end"]],
    ["$lines<[Even, int] | [int, int, int]>(2).map((each) => each.length)", "2 1\n1 1 1", [2, 3]],

    // The most literal text wins, as far as it was matched.
    [
      '$readParse<Format<"{w:string} {n:int}"> | Format<"{w:string}: {k:int}">>()',
      "a: 1",
      { w: "a", k: 1 },
    ],
    [
      `$lines<Format<"{a:string} {x:'b'|'long'} {:string}"> | Format<"{c:string} {:string} end">>(2)`,
      "1 long end\n1 b end",
      [{ a: "1", x: "long" }, { c: "1" }],
    ],
    [
      '$lines<{ a: int; xs: "x"[] } | { b: int; c: string; d: "x"; e?: string }>(1)',
      "1 x x x",
      [{ a: 1, xs: ["x", "x", "x"] }],
    ],
    [
      '$readParse<Split<[int, Sum], ";"> | Split<[string, [int, char, int]], ";">>()',
      "1;2 + 3",
      [1, [2, "+", 3]],
    ],
    [
      "$lines<[int, string] | [string, int]>(2)",
      "1 a\nb 2",
      [
        [1, "a"],
        ["b", 2],
      ],
    ],
    [
      "$readParse<[int, string] | [string, int]>()",
      " 1 2",
      fails({ column: 2, text: "1 2", message: /Two alternatives/ }),
    ],

    // The first field chooses, and the others are tried only if that fails.
    [
      "$lines<[0, 0] | [int, int]>(3)",
      "0 5\n0 0\n1 0",
      [
        [0, 5],
        [0, 0],
        [1, 0],
      ],
    ],
    ["$lines<[int, string] | -1>(2)", "-1 a\n-1", [[-1, "a"], -1]],
    ['$lines<["add", int] | string>(2)', "add 1\nadd one", [["add", 1], "add one"]],
    [
      '$readParse<Format<"turn {w:string}"> | Format<"turn off {k:int}">>()',
      "turn off",
      { w: "off" },
    ],
    [
      '$readParse<{ a: "a"; w: string } | { w: string; b: "long" }>()',
      "a long",
      { a: "a", w: "long" },
    ],
    ["$readParse<[0, 0] | [int, int]>()", "0 x", fails({ column: 3 })],
  ],
  { prelude },
);
