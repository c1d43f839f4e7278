import { fails, testTable } from "../support/table.mjs";

testTable([
  ['$lines<Split<string[], ",">>(3)', "\n,\n a b ,é", [[], ["", ""], ["a b", "é"]]],
  ['$input<Split<(int | undefined)[], "\\t">>()', "\t1\t\t2", [undefined, 1, undefined, 2]],
  ...[
    '$lines<Split<[string, string], "\\t">>(2)',
    '[...$lines<Split<[string, string], "\\t">>()]',
    '$read<Split<[string, string], "\\t">[]>()',
    '[2, 2].map((n) => $readParse<Split<string[], "\\t">>(n))',
  ].map((read) => [
    read,
    " \n\t\na\tb\n\n",
    [
      ["", ""],
      ["a", "b"],
    ],
  ]),
  ['$lines<Split<[string, string], "\\t"> | undefined>(2)', "\t\n\n", [["", ""], undefined]],
  ['$readParse<Split<[int, int], "\\t">>()', "\t\n1\t2", fails({ line: 1, field: "[0]" })],
  ['$input<Split<[string, string], " -> ">>()', "a-b -> c d", ["a-b", "c d"]],
  ['$input<Split<int[], "、">>()', "1、2", [1, 2]],
  ['$input<Split<int[], ",">>()', "1,2,", fails({ field: "[2]", column: 5 })],
  ['$input<Split<int[], ",">>()', "1,2 3", fails({ text: "3", column: 5 })],
  ['$input<Split<[a: int, b: int], ",">>()', "1", fails({ field: "b", message: /","/ })],
  ...[
    ["1;Desk", /separator is ",", but this line has ";"/],
    ["1\tDesk", /this line has "\\t"/],
    ['1,"Desk, oak"', /quotes/],
    ['"1",Desk', /quotes/],
    ["x,a;b", /\^$/],
  ].map(([line, message]) => ['$input<Split<[int, string], ",">>()', line, fails({ message })]),
  ['$input<Split<[string, string], ";">>()', "a,b", fails({ message: /this line has ","/ })],
  ['$input<Split<[int, int], ",">>()', "1,2, 3", fails({ text: "3" })],
  [
    '$lines<Split<{ a: int; b?: int; c: string | undefined }, ";">>(3)',
    "1;;x\n1;2\n1",
    [
      { a: 1, c: "x" },
      { a: 1, b: 2, c: undefined },
      { a: 1, c: undefined },
    ],
  ],
  ['$input<Split<[string, ...int[]], ",">>()', "a,1,2", ["a", 1, 2]],
  ['$input<Split<int[][], "|">>()', "1 2 | | 3", [[1, 2], [], [3]]],
  ['$input<Split<Counted<int>, ",">>()', "2,5,6", [5, 6]],
  ['$input<Split<[n: int, Vec<int, "n">], ":">>()', "2: 5 6", [2, [5, 6]]],
  ['$input<Split<Int32Array, ",">>()', "1,2", Int32Array.of(1, 2)],
  [
    '$input<Split<Map<string, int>, ",">>()',
    "a 1, b 2",
    new Map([
      ["a", 1],
      ["b", 2],
    ]),
  ],
  [
    '$input<Split<Columns<[Uint8Array, string[]]>, ",">>()',
    "3 blue, 4 red",
    [Uint8Array.of(3, 4), ["blue", "red"]],
  ],
  ['$input<Split<(number | string)[], ",">>()', "1,2 b,", [1, "2 b", ""]],
  [
    '$read<{ n: int; rows: Vec<Split<int[], ",">, "n">; last: int }>()',
    "2\n1,2\n3\n4",
    { n: 2, rows: [[1, 2], [3]], last: 4 },
  ],
  [
    '$read<Split<[int, int], ",">[]>()',
    "1,2\n\n3,4\n\n",
    [
      [1, 2],
      [3, 4],
    ],
  ],
  [
    '[attempt(() => $input<Split<Split<int[], "-">[], ",">>()).ok, $input()]',
    "1-x,2\n3-4,5\n",
    [false, "3-4,5"],
  ],

  ['$scan("{a:int}-{b:number}-{c:int}")', "-1--2e-1-3", { a: -1, b: -0.2, c: 3 }],
  ['$scan("{a:string}-{b:string}")', "x-y-z", { a: "x", b: "y-z" }],
  [
    '$lines<Format<"{x:int}, {y:int}">>(2)',
    "1,2\n 1, \t2 ",
    [
      { x: 1, y: 2 },
      { x: 1, y: 2 },
    ],
  ],
  ['$scan("move {n:int} to {m:int}")', "move1 to 2", fails({ text: "move1" })],
  [
    '$scan("move {n:int} to {m:int}")',
    "move 1 from 2",
    fails({ text: "from", expected: '"to"', column: 8 }),
  ],
  ['$scan("{x:int},{y:int}")', ",2", fails({ field: "x", column: 1 })],
  ['$scan("{name:Line} is {age:int}")', "Chris Isaac is 5", { name: "Chris Isaac", age: 5 }],
  ['$scan("{{{ a : int }}}")', "{1}", { a: 1 }],
  ['$scan("({x:int})")', "(1))", fails()],
  [
    '$lines<Format<"costs {x:number}.">>(3)',
    "costs 2.5.\ncosts 2.\ncosts .5e1.",
    [{ x: 2.5 }, { x: 2 }, { x: 5 }],
  ],
  [
    '$lines<Format<"{a:f64}. {b:int}">>(2)',
    "2.5. 3\n1.2",
    [
      { a: 2.5, b: 3 },
      { a: 1, b: 2 },
    ],
  ],
  ['$scan("{a:number}.{b:number}.{c:int}")', "1.2.3", { a: 1, b: 2, c: 3 }],
  ['$scan<[0.5 | "none"]>("{}.")', "0.5.", [0.5]],
  ['$scan<[number[]]>("sums: {}.")', "sums: 1.5 2.5.", [[1.5, 2.5]]],
  [
    '$scan("open {file:string}. Then {next:Line}.")',
    "open a.txt. Then b.txt.",
    { file: "a.txt", next: "b.txt" },
  ],
  [
    '[configure({ decimalComma: true }), $scan("{x:number}, {y:number}"), configure({ decimalComma: false })][1]',
    "1,5, 2,5",
    { x: 1.5, y: 2.5 },
  ],
  ['$scan("{x:number}, {y:number}, {z:number}")', "1,2, 3", { x: 1, y: 2, z: 3 }],
  [
    '$scan("{w:int}lb")',
    "12lbs",
    fails({ text: "lbs", expected: '"lb" and no more in this word' }),
  ],
  ['$read<[Format<"items {}", [int[]]>, int]>()', "items\n1", [[[]], 1]],
  ['$read<[Format<"{} {}", [int, int[]]>, int]>()', "1\n2 3\n4", [[1, [2, 3]], 4]],
  ['$scan("END")', "END", {}],
  ['$scan<{ b: int; a: "x" | "y" }>("{a}→{b}")', "y→2", { a: "y", b: 2 }],
  [
    '$scan<[int, int[], Set<int>]>("Card {}: {} | {}")',
    "Card  1: 4 -8 | 3 3",
    [1, [4, -8], new Set([3])],
  ],
  ['$scan<[n: int, Vec<int, "n">]>("{}:{}")', "2:5 6", [2, [5, 6]]],
  [
    '$scan<[int, Split<Split<[int, string][], ",">[], ";">]>("Game {}: {}")',
    "Game 1: 3 b, 4 r; 1 g",
    [
      1,
      [
        [
          [3, "b"],
          [4, "r"],
        ],
        [[1, "g"]],
      ],
    ],
  ],
  ['$scan<[int | undefined, int | undefined]>("{}..{}")', "..5", [undefined, 5]],
  [
    '$scan<[Format<"{}:{}", [u8, u8]>, Format<"{}:{}", [u8, u8]>]>("{}-{}")',
    "9:00-17:30",
    [
      [9, 0],
      [17, 30],
    ],
  ],
  [
    '$read<Format<"({x:int},{y:int})">[]>()',
    "(1,2)\n\n (3,4) (5,x)",
    fails({ field: "[2].y", line: 3 }),
  ],
  [
    '$read<Format<"A: {a:int} B: {b:int}">[]>()',
    "A: 1\nB: 2\n\nA: 3 B: 4",
    [
      { a: 1, b: 2 },
      { a: 3, b: 4 },
    ],
  ],
  [
    '$read<Format<"{}: {}", [Line, int[]]>[]>()',
    "a b: 1 2\nc:\nd: 3\n",
    [
      ["a b", [1, 2]],
      ["c", []],
      ["d", [3]],
    ],
  ],
  ['$read<Format<"{a:int},{b:int}">>()', "\n", fails({ kind: "eof" })],
  [
    '$input<Split<Format<"{k:string}={v:int}">[], "&">>()',
    "a=1&b=2",
    [
      { k: "a", v: 1 },
      { k: "b", v: 2 },
    ],
  ],
]);
