import { fails, testTable } from "../support/table.mjs";

testTable(
  [
    [
      '(({ a, b }) => [a + 1, b])($readParse<Format<"{a:int} {b}", { b: int | "-" }>>())',
      "1 -",
      [2, "-"],
    ],
    [`$read<Format<"{b},{op:'x'|'y'}", { b: Index1 }>[]>()`, "1,x", [{ b: 0, op: "x" }]],
    [
      '{ const $with = <T>() => $read<Format<"{a:int} {b}", { b: T }>>(); return $with<hex>(); }',
      "10 10",
      { a: 10, b: 16 },
    ],
    [
      '{ const $as = <T, P extends string>() => $read<Format<P, T>>(); return $as<{ b: hex }, "b={b:hex}">(); }',
      "b=10",
      { b: 16 },
    ],

    // After an error, the tail of the word at fault is not taken for a field.
    ...[
      ["{y:int:4}{m:int:2}", "2x2401"],
      ["{a:int},{b:int}", "x,2"],
      ["{a:int},{b:int}", ",2"],
      ["{a:int},{b:int},{c:int}", "1,,3"],
      ["{a:u8}{c:char}", "300x"],
      ["{a:int:2}", "12345"],
    ].map(([pattern, word]) => [
      `[attempt(() => $read<Format<"${pattern}">>()).ok, $read<int>()]`,
      `${word} 7`,
      [false, 7],
    ]),
    [
      '[attempt(() => $read<{ n: Row<int>; a: Vec<int, "n"> }>()).ok, $read<int>()]',
      "-1\n7",
      [false, 7],
    ],

    [
      '$read<Format<"{turn:char}{n:int}">[]>()',
      "R23 😀-4",
      [
        { turn: "R", n: 23 },
        { turn: "😀", n: -4 },
      ],
    ],
    ['$scan("{turn:char}{n:int}")', "R 23", { turn: "R", n: 23 }],
    ['$scan("{turn:char}{n:int}")', "R", fails({ field: "n" })],
    ['$scan("{n:number}{unit:string}")', "-2.5e1em", { n: -25, unit: "em" }],
    ['$scan("{n:number}{unit:string}")', "3em", { n: 3, unit: "em" }],
    ['$scan("{n:u8}{unit:string}")', "300px", fails({ field: "n", text: "300" })],
    ['$scan("{n:int}{unit:string}")', "px", fails({ field: "n", text: "px" })],
    ['$scan("{n:int}{unit:string}")', "−７円", { n: -7, unit: "円" }],
    [
      '$scan("{n:hex}{c:char}{d:Digits}{e:char}")',
      "0xfFz12y",
      { n: 255, c: "z", d: [1, 2], e: "y" },
    ],
    ['$scan("{a:hex}-{b:hex}")', "1e-5f", { a: 30, b: 95 }],
    ['$scan<[Decimal<2>, "€" | "$"]>("{}{}")', "1.5€", [150n, "€"]],
    ['$scan<["<" | "<=", int]>("{}{}")', "<=4", ["<=", 4]],
    ['$scan<[Side, int]>("{}{}")', "l4", ["L", 4]],
    ['$scan<[Side, int]>("{}{}")', "X4", fails({ expected: '"L" or "R"', field: "[0]" })],
    ['$read<Format<"{n:int}{unit:string}">[]>()', "70\n65cm", fails({ line: 1, column: 3 })],
    ['$read<Format<"{}{}", [int, ("cm" | "in")?]>[]>()', "70\n65cm 1", [[70], [65, "cm"], [1]]],

    ['$scan("{y:int:4}{m:u8:2}{d:u8:2}")', "2031 8 9", { y: 2031, m: 8, d: 9 }],
    [
      '$scan("{y:int:4}{m:u8:2}{d:u8:2}")',
      "2031089",
      fails({ field: "d", expected: "2 characters" }),
    ],
    ['$scan("{y:int:4} {n:int}")', "20315", fails({ field: "y" })],
    ['$scan("{a:int:3} {b:int:3}|{c:string:4}|")', "  1   2|é 😀 |", { a: 1, b: 2, c: "é 😀" }],
    ['$scan("{a:int:2} {b:int:2}")', "11222", fails({ expected: "a blank" })],
    ['$scan("id  {a:int:2}{rest:Line}")', " id   7x y", { a: 7, rest: "x y" }],
    [
      '$read<Format<"{a:int:3}{b:int:3}">[]>()',
      "  1123\n\n 45  6\n",
      [
        { a: 1, b: 123 },
        { a: 45, b: 6 },
      ],
    ],
    ['$read<Until<Format<"{a:int:3}{b:int:3}">, 0>>()', "  1123\n 0", [{ a: 1, b: 123 }]],
    [
      '$readParse<Format<"{h:u8:2}{m:u8:2}">[]>()',
      "0930 1705",
      [
        { h: 9, m: 30 },
        { h: 17, m: 5 },
      ],
    ],
    ['$readParse<Format<"{::3}", [string]>[]>()', "    [D] [C]", [[""], ["[D]"], ["[C]"]]],
    ['$scan<{ a?: int; b: Side }>("{a::2}{b::2}")', "   R", { b: "R" }],

    [`$scan("{op:'turn'|'turn off'} {w:string}")`, "turn off x", { op: "turn off", w: "x" }],
    [`$scan("{op:'turn'|'turn off'} {w:string}")`, "turn offset", { op: "turn", w: "offset" }],
    [`$scan("{n:int} { op : 'a b' | ':' | '|' }")`, "1 |", { n: 1, op: "|" }],
    [`$scan("{op:'a-b'|'a'}-{n:int}")`, "a-b-1", { op: "a-b", n: 1 }],
    [`$scan("{op:'a b'|'c'}")`, "a bc", fails({ field: "op", expected: '"a b" or "c"' })],
    [`$scan("{op:'on'|'off'} {n:int}").op satisfies "on" | "off"`, "OFF 1", "off"],
    [`$scan("{op:'ab'|'c':2}{n:int}")`, "c 1", { op: "c", n: 1 }],
    [
      `$read<(Format<"{op:'go to'} {n:int}"> | Format<"{op:'L'}{n:int}"> | Format<"{:'x'|'y'} {k:int}">)[]>()`,
      "L1 go to 2 y 3",
      [{ op: "L", n: 1 }, { op: "go to", n: 2 }, { k: 3 }],
    ],

    [`$scan("{:int}: {n:int} {:'cup'|'cups'}.") satisfies { n: number }`, "4: 2 cups.", { n: 2 }],
    [`$scan("{n:int} {:'cup'|'cups'}")`, "2 mugs", fails({ text: "mugs" })],
    ['$scan<[int, int?]>("{:string} {} {:char} {}")', "a 1 + x", fails({ field: "[1]" })],
    ['$scan<[int, int?]>("{:string} {} {:char} {}")', "a 1 +", [1]],
    ['$scan("{:string:2}{n:int}")', "ab12", { n: 12 }],
    ["$read<{ formats: Digits; io: hex }>().formats", "1 f", [1]],
    ['$scan("{:int}")', "1", {}],
  ],
  { prelude: 'enum Side { Left = "L", Right = "R" }' },
);
