import { fails, testTable } from "../support/table.mjs";

const withComma = (read) =>
  `{ configure({ decimalComma: true }); try { return ${read}; } finally { configure({ decimalComma: false }); } }`;

testTable([
  [
    "$read<hex[]>()",
    "fF -0x10 +0XA 0b1 -0 1fffffffffffff ｆ",
    [255, -16, 10, 177, 0, 2 ** 53 - 1, 15],
  ],
  ["$read<hex>()", "20000000000000", fails({ message: /past 2\^53-1/ })],
  ["$read<hex>()", "0x", fails({ expected: "a hexadecimal integer" })],
  ["$read<hex>()", "-", fails({ text: "-" })],
  ["$read<hex>()", "", fails({ kind: "eof" })],
  ["$read<[bin, Radix<8>, Radix<36>]>()", "0B101 0o17 0x", [5, 15, 33]],
  ["$read<bin>()", "102", fails({ text: "102" })],
  ["$read<Radix<10>>()", "0x1", fails({ expected: "an integer in base 10" })],
  ["$read<(hex | bin | string)[]>()", "11 12 g", [3, 18, "g"]],
  ["$read<(hex | int)[]>()", "11 1a", [11, 26]],

  [
    "$read<Decimal<2>[]>()",
    "-0.5 +1.05 7 .25 3. 2.500 -0",
    [-50n, 105n, 700n, 25n, 300n, 250n, 0n],
  ],
  ["$read<Decimal<2>>()", "90071992547409.93", 9007199254740993n],
  ["$read<Decimal<0>[]>()", "-.0 12.00", [0n, 12n]],
  ["$read<Decimal<2>>()", "1.005", fails({ expected: "a decimal with at most 2 places" })],
  ["$read<Decimal<2>>()", "1e2", fails({ message: /exponent/ })],
  ["$read<Decimal<2>>()", "1,5", fails({ message: /decimalComma/ })],
  [withComma("$read<Decimal<3>>()"), "1,5", 1500n],
  [withComma("$read<Decimal<3>>()"), "1.500", fails({ message: /thousands/ })],
  ['$scan<[Decimal<1>]>("costs {}.")', "costs 2.5.", [25n]],

  [
    "$read<Digits[]>()",
    "012\r\n９0\n",
    [
      [0, 1, 2],
      [9, 0],
    ],
  ],
  ["$read<{ row: Digits }>()", "12x4", fails({ field: "row", text: "12x4" })],
  ["$read<Digits>()", "-1", fails()],
  ["$read<Digits>()", " ", fails({ kind: "eof" })],
  ['$read<(Digits | "?" | string)[]>()', "10 ? 1a", [[1, 0], "?", "1a"]],
  ['$scan("#{c:hex} {m:bin}/{d:Digits}")', "#0a 11/42", { c: 10, m: 3, d: [4, 2] }],
]);
