import fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { compileExpressions, outcome, runtime } from "../support/expressions.mjs";
import { sampleSize } from "../support/sample-size.mjs";
import { fails, testTable } from "../support/table.mjs";

const TYPES = [
  "string",
  "Line",
  "int | string",
  "int | undefined",
  "int[]",
  "Vec<int, 0>",
  "[int, Line]",
  'Split<[string, int?], "\\t">',
  'Format<"{a:int},{b:Line}">',
  '["a", int] | "b"',
];

const PAIRS = [
  ...TYPES.flatMap((type) => [
    [`$read<${type}>()`, `read($parser<${type}>())`],
    [`$readParse<${type}>()`, `readParse($parser<${type}>())`],
    [`$input<${type}>()`, `input(undefined, $parser<${type}>())`],
    [`$read<{ n: int; it: ${type} }>()`, `read(p.record({ n: p.int, it: $parser<${type}>() }))`],
    [`$readParse<[int, ${type}]>()`, `readParse(p.tuple(p.int, $parser<${type}>()))`],
  ]),
  ...["u8", "Line", "[Line, int]", 'Split<int[], ",">'].map((type) => [
    `$read<${type}[]>()`,
    `read(p.array($parser<${type}>()))`,
  ]),
  ["$read<[Line, int][]>()", "read(p.array(p.tuple($parser<Line>(), p.int)))"],
];

describe("in each place", () => {
  let compiled;
  beforeAll(() => {
    compiled = compileExpressions(PAIRS.flat());
  });

  test("a parser gives the values and the errors of the marker", () => {
    const token = fc.constantFrom("1", "23", "a", "b", ",", " ", " ", "\t", "\n", "\n");
    const text = fc.array(token, { maxLength: 14 }).map((tokens) => tokens.join(""));
    // Text that is left over is of no field, but a compound gives it the path of its part.
    const plain = ({ value, error }) =>
      /^(no more|the end|")/.test(error?.expected)
        ? { ...error, field: 0, message: 0 }
        : { value, error };
    const twice = (input, read) =>
      runtime.withInput(input, () => [outcome(read), outcome(read)].map(plain));
    PAIRS.forEach(([, parser], i) => {
      const property = fc.property(text, (input) => {
        for (const read of compiled[2 * i + 1]) {
          expect(twice(input, read), parser).toStrictEqual(twice(input, compiled[2 * i][0]));
        }
      });
      fc.assert(property, { seed: i, numRuns: sampleSize(100) });
    });
  });
});

testTable(
  [
    ['parse("New York", $parser<"New York" | "Paris">())', "", "New York"],
    [
      'refusal(() => read($parser<"New York">()))',
      "",
      expect.stringMatching(/cannot be used here.*not one word/),
    ],
    [
      "refusal(() => p.tuple($parser<int[]>(), p.int))",
      "",
      expect.stringMatching(/must come last/),
    ],
    ...[
      'p.array($parser<Split<int[], ",">>(), 2)',
      "p.array($parser<Matches<int>>())",
      "p.tuple($parser<Line>(), $parser<Line>())",
      "p.record({ a: p.tuple(p.int, $parser<Line>()), b: p.array(p.int) })",
    ].map((parser) => [
      `[refusal(() => readParse(${parser})), refusal(() => parse("1", ${parser})), inputln()]`,
      "1,2\n3,4",
      [...Array(2).fill(expect.stringMatching(/^TypeError.*rest of the line/)), "1,2"],
    ]),
    ['read(p.array($parser<Split<int[], ",">>(), 2))', "1,2\n3", [[1, 2], [3]]],
    ["((each: Parser<[u8, Index1]>) => read(each))($parser())", "1 1", [1, 0]],
    ["read($parser())", "a b", "a"],
    ["local().text", "x", "x"],
    ["read(p.record({ ages: $parser<Counted<u8>>() }))", "2 1 300", fails({ field: "ages[1]" })],
  ],
  {
    prelude: `import type { Parser } from "inputln";
      function refusal(run: () => unknown) { try { return run(); } catch (error) { return String(error); } }
      function local() {
        class Own { constructor(readonly text: string) {} static parse(text: string) { return new Own(text); } }
        return read($parser<Own>());
      }`,
  },
);
