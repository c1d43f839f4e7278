import { fails, testTable } from "../support/table.mjs";

const RANGES = {
  i8: [-128, 127],
  i16: [-32768, 32767],
  i32: [-(2 ** 31), 2 ** 31 - 1],
  u8: [0, 255],
  u16: [0, 65535],
  u32: [0, 2 ** 32 - 1],
  "Between<-3, 7>": [-3, 7],
  int: [1 - 2 ** 53, 2 ** 53 - 1],
  i64: [-(2n ** 63n), 2n ** 63n - 1n],
  u64: [0n, 2n ** 64n - 1n],
};

testTable(
  [
    ...Object.entries(RANGES).flatMap(([type, [min, max]]) => [
      [`$readParse<${type}[]>()`, `${min} ${max} ${min} ${max}`, [min, max, min, max]],
      ...[BigInt(min) - 1n, BigInt(max) + 1n].flatMap((past) => [
        [
          `$input<${type}>()`,
          `${past}\n`,
          fails({ text: `${past}`, expected: `an integer from ${min} to ${max}` }),
        ],
        [
          `$input<${type}[]>()`,
          `0 0 ${past} 0\n`,
          fails({ text: `${past}`, field: "[2]", column: 5 }),
        ],
      ]),
    ]),
    ["$readParse<int[]>()", "+4 -0 007 -0 1", [4, 0, 7, 0, 1]],
    ...["1.0", "1e3", "--1", "+"].map((text) => [
      "$input<int>()",
      text,
      fails({ text, expected: "an integer" }),
    ]),
    ["$readParse<number[]>()", "1 -0 .25 8. 1E-2 -0.0 1", [1, -0, 0.25, 8, 0.01, -0, 1]],
    ...["Infinity", "0b1", "1e+", "1e400", "-.", "1f"].map((text) => [
      "$input<number>()",
      text,
      fails({ text }),
    ]),
    ["$input<number>()", "-9007199254740992", fails({ message: /bigint/ })],
    ["$input<number>()", "1e18", 1e18],
    ["$input<f64>()", "123456789012345678901", 123456789012345680000],
    ["$input<f64>()", "9".repeat(400), fails({ message: /too large/ })],
    ["$input<bigint>()", "+0012345678901234567890123", 12345678901234567890123n],
    ["$input<bigint>()", "0x1", fails()],
    ["$readParse<Index1[]>()", "1 5", [0, 4]],
    ["$input<Index1>()", "0", fails({ expected: "an integer from 1" })],
    ["$readParse<[int, number, bigint]>()", "−１２ ３.５ ７", [-12, 3.5, 7n]],
    [
      "$readParse<[number, int, number, boolean]>()",
      "１９．５ －３ ＋１ｅ２ ｙ",
      [19.5, -3, 100, true],
    ],
    ["$input<int>()", "１，２３４", fails({ message: /thousands/ })],
    ["$input<int>()", "1,234", fails({ message: /thousands[^]*decimalComma/ })],
    ["$input<number>()", "1.234.567,8", fails({ message: /thousands/ })],
    ["$input<number>()", "1\u202f000", fails({ message: /no-break/ })],
    ["$readParse<boolean[]>()", "Y no TRUE 0", [true, false, true, false]],
    ["$input<boolean>()", "yep", fails({ text: "yep" })],
    [
      "$readParse<[char, Chars, Bytes]>()",
      "😀 añ añ",
      ["😀", ["a", "ñ"], Uint8Array.of(97, 195, 177)],
    ],
    ["$input<char>()", "ab", fails({ expected: "one character" })],
    [
      "$readParse<string[]>()",
      "a é quite-a-long-word\tb\x01c d",
      ["a", "é", "quite-a-long-word", "b\x01c", "d"],
    ],
    ["$input<[string]>()", "a b", fails({ text: "b" })],
    ["$readParse<[int, Line]>()", "1 \t a  b ", [1, "a  b "]],
    ["$readParse<[int, Line]>()", "1", [1, ""]],
    ["$read<[Line, int, Line, Line]>()", " a\n1\n b\n\n", [" a", 1, " b", ""]],
    ['$readParse<("a" | "A" | "Bc")[]>()', "A a bC", ["A", "a", "Bc"]],
    ['$input<"ab" | "AB">()', "Ab", fails({ expected: '"AB" or "ab"' })],
    ["$readParse<(3 | 0.5 | -2n | true)[]>()", "+3 .50 -2 yes", [3, 0.5, -2n, true]],
    ['$input<"New York" | "Paris">()', " new york ", "New York"],
    ["$readParse<[Way, Way.Up, Side[]]>()", "D u 0 1", ["D", "U", [0, 1]]],
    ["$readParse<Side>()", "2", fails({ expected: "0 or 1" })],
  ],
  { prelude: 'enum Way { Up = "U", Down = "D" }\nconst enum Side { Foe, Me }' },
);
