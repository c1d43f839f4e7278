import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { compileExpressions, outcome, outcomeOn, runtime } from "../support/expressions.mjs";
import { sampleSize } from "../support/sample-size.mjs";

const { p, parse, read, readParse, withInput } = runtime;

const TWINS = [
  ["int", "p.int"],
  ["number", "p.number"],
  ["bigint", "p.bigint"],
  ["boolean", "p.boolean"],
  ["string", "p.string"],
  ["[int, string]", "p.tuple(p.int, p.string)"],
  ["[string, int, number, boolean]", "p.tuple(p.string, p.int, p.number, p.boolean)"],
  [
    "{ a: int; b: [number, bigint, string] }",
    "p.record({ a: p.int, b: p.tuple(p.number, p.bigint, p.string) })",
  ],
  ["int[]", "p.array(p.int)"],
  ["boolean[]", "p.array(p.boolean)"],
  ["Vec<string, 2>", "p.array(p.string, 2)"],
  ["Vec<number, 0>", "p.array(p.number, 0)"],
  [
    "{ id: int; rows: { xs: Vec<int, 2> }[] }",
    "p.record({ id: p.int, rows: p.array(p.record({ xs: p.array(p.int, 2) })) })",
  ],
];

const PAIRS = [
  ...TWINS.flatMap(([type, parser]) =>
    [
      [`$input<${type}>()`, `input(undefined, ${parser})`],
      [`$readParse<${type}>()`, `readParse(${parser})`],
      [`$read<${type}>()`, `read(${parser})`],
      [`$parse<${type}>($input())`, `parse(inputln(), ${parser})`],
    ].map(([macro, fn]) => [macro, `${fn} satisfies ${type}`]),
  ),
  ["$read<int>()", "readInt()"],
  ["$read<number>()", "readNumber()"],
  ["$read<bigint>()", "readBigInt()"],
  ["$read<string>()", "readWord()"],
  ["$input()", "input()"],
];

let compiled;
beforeAll(() => {
  compiled = compileExpressions(PAIRS.flat());
});

test("a macro and its function give the same values or the same errors", () => {
  const field = fc.constantFrom(
    "1",
    "0",
    "-25",
    "7",
    "2.5",
    "y",
    "é",
    "9007199254740993",
    "1,5",
    "",
  );
  const text = fc
    .array(fc.tuple(field, fc.constantFrom(" ", " ", " ", "\n", "\r\n", "\t")), { maxLength: 12 })
    .map((parts) => parts.flat().join(""));
  PAIRS.forEach(([macro], i) => {
    const twice = (input, [readOnce]) =>
      withInput(input, () => [outcome(readOnce), outcome(readOnce)]);
    const property = fc.property(text, (input) => {
      expect(twice(input, compiled[2 * i + 1]), macro).toStrictEqual(twice(input, compiled[2 * i]));
    });
    fc.assert(property, { seed: i, numRuns: sampleSize(150) });
  });
});

test("p.custom takes a field or a whole line, and never lets NaN through", () => {
  const hex = p.custom((text) => parseInt(text, 16));
  expect(
    parse(
      " a b ",
      p.custom((text) => text),
    ),
  ).toBe("a b");
  expect(outcomeOn("ff zz", () => readParse(p.array(hex))).error).toMatchObject({
    text: "zz",
    field: "[1]",
  });
});

test("a parser that cannot work is refused when it is made", () => {
  expect(() => p.tuple(p.array(p.int), p.int)).toThrow(/must come last/);
  expect(() => p.array(p.array(p.int), 2)).toThrow(/cannot repeat/);
  expect(() => read(Number)).toThrow(/Expected a parser/);
});

test("a marker that was not expanded names itself and the fix", () => {
  const markers = Object.keys(runtime).filter((name) => name.startsWith("$"));
  expect(markers).toHaveLength(13);
  for (const name of markers) {
    expect(runtime[name]).toThrow(new RegExp(`^\\${name} was not expanded[^]*inputln run`));
  }
});
