import { fails, testTable } from "../support/table.mjs";

testTable([
  ["[$input(), $input<string>(), $inputln()]", " a \n\nb", [" a ", "", "b"]],
  ["$input<int>()", " \n1\n", fails({ line: 1, text: "" })],
  ["[$input(), $input()]", "only\n", fails({ kind: "eof", line: 2, column: 1 })],
  ["[$tryInput<int[]>(), $tryInput<int[]>()]", "\n", [[], undefined]],
  [
    "$readParse<[a: int, b: int]>()",
    "\n\n1 x 3\n",
    fails({ line: 3, column: 3, field: "b", text: "x", message: /3 \| 1 x 3\n {4}\| {3}\^$/ }),
  ],
  ["$readParse<[string, int]>()", "é😀 x", fails({ column: 4 })],
  ["[0, 2].map((n) => $readParse<int[]>(n))", "\n\n1 2\n", [[], [1, 2]]],
  [
    "[0, 1].map((n) => $readParse<int[][]>(2, n))",
    "\n\n1 2\n",
    [
      [[], []],
      [[1], [2]],
    ],
  ],
  [
    "[-1, 1.5, NaN, 2 ** 29].map((n) => attempt(() => $read<int[]>(n))).map((r) => !r.ok && r.error.kind)",
    "1",
    ["parse", "parse", "parse", "limit"],
  ],
  [
    "$read<{ a: int[]; b: string[][]; c: int[] }>(1, 2, 1)",
    "1 x y 2 3",
    { a: [1], b: [["x"], ["y"]], c: [2, 3] },
  ],
  ["$readParse<int[]>($readParse<int>())", "2\n5 6\n", [5, 6]],
  ["$read<[int, int[]]>($read<int>())", "1 2 3", [2, [3]]],
  ["$lines<int[]>(3)", "1 2\n\n3\n", [[1, 2], [], [3]]],
  ["$lines<{ w: int }>(2)", "1\n\nx\n", fails({ line: 3, field: "[1].w" })],
  ["$lines<int>(2)", "1\n", fails({ kind: "eof", field: "[1]" })],
  ["[...$lines<int | undefined>()]", "1\n\n2", [1, undefined, 2]],
  ["((all) => [attempt(() => all.next()).ok, ...all])($lines<int>())", "x\n1\n", [false, 1]],
  [
    "[$read<int>(), $input(), $read<int>(), $scanline(), $read<int>(), $tryInput()]",
    "1  a b\n2\n c\n3 ",
    [1, "a b", 2, " c\n", 3, undefined],
  ],
  ["[attempt(() => $readParse<[int, int]>()).ok, $input()]", "1 2 3 4\nnext\n", [false, "next"]],
  ["[attempt(() => $read<int>()).ok, $read<int>()]", "x 2", [false, 2]],
  [
    '[$parse<int[]>(""), $parse<string>(" a\\r\\n"), $parse<int | undefined>(" ")]',
    "",
    [[], " a", undefined],
  ],
  ['[attempt(() => $parse<int>("x")).ok, $input()]', "kept\n", [false, "kept"]],
  ["$readParse<[int, int]>().concat($parse<int>($input()))", "1 2\n3\n", [1, 2, 3]],
  [
    '((box) => [$scanline(box.text), $scanline(box["text"]), $scanline(box.text), box.text])({ text: ">" })',
    "a\r\nb",
    ["a\n", "b", "", ">a\nb"],
  ],
  [
    "((n: u8, all: int[], pair: [string, number]) => [n, all, pair])($input(), $lines(1), $readParse())",
    "1\n2\na 3\n",
    [1, [2], ["a", 3]],
  ],
  ["((n: int | undefined) => n)($tryInput())", "\n", fails()],
  ['((pair: [int, string]) => pair)($scan("{}:{}"))', "1:a", [1, "a"]],
  ["((x: unknown) => x)($input())", "1 2", "1 2"],
  ["-$read<int>() + $read<[int]>()[0] * ($read<int | undefined>() ?? 1)", "1 2 3", 5],
  ["$read<{ a: int }>().a", "4", 4],
]);
