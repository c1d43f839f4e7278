import fc from "fast-check";
import { expect, test } from "vitest";
import { cut, withChunks } from "../support/chunks.mjs";
import { compileExpressions, outcome, outcomeOn } from "../support/expressions.mjs";
import { sampleSize } from "../support/sample-size.mjs";
import { fails, testTable } from "../support/table.mjs";
import { randomSpacing, randomType, write } from "./random-types.mjs";

const prelude = `type C<T> = Commented<T, "#">;
const $some = <T, M extends string>() => $readAll<Commented<T[], M>>();`;

testTable(
  [
    [
      '$readAll<C<{ n: int; a: Vec<u8, "n"> }>>()',
      "# a\r\n2 # b\r\n0\n  #\n9\n# end",
      { n: 2, a: [0, 9] },
    ],
    ["$read<C<string[]>>()", "a#b #c\nd\t#e", ["a#b", "d"]],
    [
      '$read<Commented<[string, int][], "c">>()',
      "c\nc two\ncat 2 c 3\n c",
      [
        ["cat", 2],
        ["c", 3],
      ],
    ],
    ['$read<Commented<string[], "//" | "%">>()', "/ a // b\n% c\n/", ["/", "a", "/"]],
    ['$read<Commented<C<int[]>, "--">>()', "-1 -- a\n2 # b", [-1, 2]],
    ['$some<Index1, ";">()', "1 ; a\n2\n;", [0, 1]],
    ["$read<C<[int, int]>>()", "# a\n\n# b\n1 x # c", fails({ line: 4, column: 3, field: "[1]" })],
    ["$read<C<Until<[u8, u8], [-1, 0]>>>()", "-1\n# a\n5", fails({ line: 1 })],
    ["$read<C<int>>()", "# a\n", fails({ kind: "eof", line: 2 })],

    ["$read<C<Row<int[]>[]>>()", "# a\n1\n # b\n\n2 # c\n# d\n", [[1], [], [2]]],
    ["$read<Row<C<int[]>>[]>()", "# a\n1\n# b\n", [[1]]],
    ["$read<Block<C<int[]>>[]>()", "# a\n\n1\n# b\n2\n\n3", [[1, 2], [3]]],
    ["$read<C<Line[]>>()", "a b # c\n# d\n e#f", ["a b", " e#f"]],
    ["$read<Until<C<int>, 0>>()", "1 # 0\n# 0\n2 0", [1, 2]],
    [
      "$read<C<[Many<Row<[int, int]>>, int]>>()",
      "1 2 # a\n# b\n3 4\n5 # 6",
      [
        [
          [1, 2],
          [3, 4],
        ],
        5,
      ],
    ],
    [
      "$read<C<Csv<[int, string]>[]>>()",
      '# "\n1,"a #b\n#c" # d\n2,5" # e',
      [
        [1, "a #b\n#c"],
        [2, '5"'],
      ],
    ],
    [
      '$read<Commented<Json<{ a: string }>, "//">>()',
      '// a\n{ // b\n// c\n"a": "\\" //d"}',
      { a: '" //d' },
    ],
    ['$read<Commented<Json<int[]>, "//">>()', "[\nnull,\n// a\n1]", fails({ line: 2 })],
    ["$read<C<[Line, Csv<[string]>[]]>>()", '"Title\n# a\nb', ['"Title', [["b"]]]],
    ["$read<C<[Line, Json<int[]>]>>()", 'Say "hi # c\n[1]', ['Say "hi', [1]]],
    ["$read<C<[Json<1>, string[]]>>()", '1\n"a #b\nc', [1, ['"a', "c"]]],
    ["$read<C<[Many<Json<1>>, Line]>>()", '1\nSay "hi # c', [[1], 'Say "hi']],
    [
      "$read<C<[Many<Row<[string, int]>>, Json<string>]>>()",
      '"a 1 # c\n"a # b"',
      [[['"a', 1]], "a # b"],
    ],
    ['$readParse<C<Split<[string, Json<string>], ";">>>()', '"a;"b # c" # d', ['"a', "b # c"]],
    ["$read<C<Csv<string[]>[]>>()", 'say "hi # c\n"a"" #"', [['say "hi'], ['a" #']]],
    ["$read<C<[Csv<[int]>, Json<string>]>>()", '1\n"\\" # a" # b', [[1], '" # a']],
    ["$read<C<Block<Json<int[]>>>>()", "[\nnull,\n# a\n1]", fails({ line: 2 })],
    [
      '$read<Commented<Json<int[]>, "//">>()',
      "[1,// one\n2]",
      fails({ message: /\nA comment's mark must/ }),
    ],
    ["$read<C<Json<int[]>>>()", "[1, // one\n2]", fails({ message: /Json<T>, "#" \| "\/\/">/ })],
    ["$read<C<Json<int[]>>>()", "[1, # a\n]", fails({ message: /no comma after the last/ })],
    ["$read<[C<int>, int][]>()", "# a\n1 2\n# b", [[1, 2]]],

    ["[$read<C<int>>(), $input(), $input()]", "# a\n1\n# b\n c # d", [1, "# b", " c # d"]],
    ["$readAll<[Line, C<int>]>()", "# a\n# b\n1 # c\n# d", ["# a", 1]],
    ["$readAll<C<int>>()", "1\n# a\n2", fails({ line: 3 })],
    [
      "[$input<C<string>>(), $input<C<int | undefined>>(), $input()]",
      "# a\nb # c\n# d\n\n# e",
      ["b", undefined, "# e"],
    ],
    ["[$tryInput<C<int>>(), $tryInput<C<int>>()]", "1 # a\n# b", [1, undefined]],
    ['$ask<C<int>>("", { check: (n) => n > 0 })', "# a\n1 # b", 1],
    [
      "[$readParse<C<int[]>>(1 + 1), ...$lines<C<int[]>>(1), ...$lines<C<[int]>>()]",
      "#\n1 2 #\n#\n3\n\n#\n4 #\n#",
      [[1, 2], [3], [4]],
    ],
    ['[$parse<C<[int, string]>>("1 a # b"), $input()]', "# c", [[1, "a"], "# c"]],
    [
      "[readParse($parser<C<[int]>>()), read(p.array($parser<C<int>>()))]",
      "#\n\n1 #\n2 #\n3\n#",
      [[1], [2, 3]],
    ],
    ["[attempt(() => $readParse<C<int>>()).ok, $readParse<C<int>>()]", "x # a\n# b\n2", [false, 2]],
    [
      "[attempt(() => $read<C<Block<int[]>>>()).ok, $read<C<Block<int[]>>>()]",
      "x\n# a\n1\n\n# b\n2",
      [false, [2]],
    ],
  ],
  { prelude },
);

test("a read waits for no more than its own fields", () => {
  const [[read]] = compileExpressions(['$read<Commented<[int, string], "#">>()']);
  const chunks = ["# a\n1 # b\nc ", new Error("It waited")];
  expect(withChunks(chunks, () => outcome(read))).toEqual({ value: [1, "c"] });
});

test("lines of comment change no value of a random type, and move an error by just their number", () => {
  const types = fc.sample(randomType, { seed: 11, numRuns: sampleSize(60) });
  const compiled = compileExpressions(
    types.flatMap(({ type }) => [`$read<${type}>()`, `$read<Commented<${type}, "§§">>()`]),
  );
  types.forEach(({ type, sample }, i) => {
    const [[plain], [commented]] = compiled.slice(2 * i);
    const property = fc.property(sample, randomSpacing, fc.nat(), ({ fields }, spacing, pick) => {
      const spoiled = fields.map((each, at) =>
        each.canSpoil && at === pick % 9 ? { ...each, text: "?!" } : each,
      );
      const { text } = write(spoiled, spacing);
      // A line inside a quoted piece is no place for one.
      let isQuoted = false;
      const lines = text.split(/(?<=\n|\r(?!\n))/).map((line) => {
        const comment = isQuoted ? "" : pick % 2 ? "§§ a\r\n" : " §§\n";
        if (!/[[{]/.test(line) && line.split('"').length % 2 === 0) isQuoted = !isQuoted;
        return [comment, line];
      });
      const marked = lines.flat().join("");
      const { value, error } = outcomeOn(text, plain);
      const result = withChunks(cut(marked, [1 + (pick % 60)]), () => outcome(commented));
      if (!error) expect(result, type).toStrictEqual({ value });
      else {
        expect(result.error, type).toMatchObject({
          line: error.line + lines.slice(0, error.line).filter(([comment]) => comment).length,
          column: error.column,
          field: error.field,
        });
      }
    });
    fc.assert(property, { seed: i, numRuns: 15 });
  });
});
