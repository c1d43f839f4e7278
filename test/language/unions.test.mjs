import { fails, testTable } from "../support/table.mjs";

testTable(
  [
    ["$read<(Index1 | -1)[]>()", "1 -1 2", [0, -1, 1]],
    ["$read<(Index1 | Between<-9, -1>)[]>()", "1 -5", [0, -5]],
    ["$read<(Decimal<2> | int)[]>()", "1 1.5", [1, 150n]],
    [
      '$read<(["L" | "R", int] | ["stop"] | "skip")[]>()',
      "r 1 STOP skip",
      [["R", 1], ["stop"], "skip"],
    ],
    [
      '$read<{ op: "a"; x: int } | { op: "b" }>()',
      "c",
      fails({ field: "op", expected: '"a" or "b"' }),
    ],
    [
      "$read<({ op: Op.Add; xs: Counted<int> } | { op: Op.Clear })[]>()",
      "1 0 2 5 6",
      [{ op: 1 }, { op: 0, xs: [5, 6] }],
    ],
    [
      "$lines<{ ok: true; n: int } | { ok: false; why: Line }>(2)",
      "yes 1\n0 no luck",
      [
        { ok: true, n: 1 },
        { ok: false, why: "no luck" },
      ],
    ],
    ['$read<([["a", int], int] | [["b"]])[]>()', "b a 1 2", [[["b"]], [["a", 1], 2]]],
    ["[...$lines<[int, string] | -1>()]", "-10 a\n-1\n", [[-10, "a"], -1]],
    [
      "$read<(string | boolean | bigint | number | u8)[]>()",
      "1 2.5 9007199254740993 no x",
      [1, 2.5, 9007199254740993n, false, "x"],
    ],
    ["$read<(boolean | bigint)[]>()", "1 y", [1n, true]],
    ['$input<int | "quit">()', "what", fails({ expected: '"quit" or an integer' })],
    ['$lines<["add", int] | int | string>(3)', "add 1\n2\n3 apples\n", [["add", 1], 2, "3 apples"]],
    ["$lines<number | string>(2)", "\n3\n3 apples\n", [3, "3 apples"]],
    ['$lines<Format<"L{n:int}"> | "Left">(3)', "Left\nLEFT\nL2", ["Left", "Left", { n: 2 }]],
    [
      '$read<(Format<"L{s:string}"> | ["Left", int])[]>()',
      "Left 1 Lefty",
      [["Left", 1], { s: "efty" }],
    ],
    ['$lines<Format<"-{c:char}"> | Split<[-1, int], ",">>(2)', "-1,2\n-a", [[-1, 2], { c: "a" }]],
    ["$input<string | undefined>()", "  a ", "  a "],
    ["$read<(int | Line)[]>()", "1 a b\n2", [1, "a b", 2]],
    ['[...$lines<Split<["add", int] | ["pop"], ",">>()]', "add , 1\npop\n", [["add", 1], ["pop"]]],
    [
      '$input<Split<["add", int] | ["pop"], ",">>()',
      "mul,1",
      fails({ expected: '"add" or "pop"' }),
    ],
    [
      '$read<(Format<"mem[{at:int}] = {to:int}"> | Format<"mask = {mask:string}"> | "end")[]>()',
      "mask = X1\nmem[8] = 11\nend",
      [{ mask: "X1" }, { at: 8, to: 11 }, "end"],
    ],
    [
      '$lines<Format<"turn {n:int}"> | Format<"turn off {k:int}">>(2)',
      "turn off 1\nturn 2",
      [{ k: 1 }, { n: 2 }],
    ],
    [
      '$input<Format<"a={n:int}"> | Format<"b={k:int}">>()',
      "c=1",
      fails({ expected: '"a=" or "b="' }),
    ],
    [
      '$lines<Format<"{}={}", ["n", int]> | Format<"{}={}", ["s", string]>>(2)',
      "s=1\nn=1",
      [
        ["s", "1"],
        ["n", 1],
      ],
    ],
  ],
  { prelude: "enum Op { Add, Clear }" },
);
