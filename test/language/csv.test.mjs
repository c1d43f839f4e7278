import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cut, withChunks } from "../support/chunks.mjs";
import { compileExpressions, outcome } from "../support/expressions.mjs";
import { sampleSize } from "../support/sample-size.mjs";
import { fails, testTable } from "../support/table.mjs";

const prelude = `
  type Item = { id: int; name: string; km?: number };
  class Tag { constructor(readonly text: string) {} static parse(text: string) { return new Tag(text); } }
  const withComma = <T>(run: () => T) => {
    configure({ decimalComma: true });
    try { return run(); } finally { configure({ decimalComma: false }); }
  };`;
const CLEAN = [
  { id: 1, name: "Ann", km: 2.5 },
  { id: 2, name: "" },
];

testTable(
  [
    ["[...$lines<Csv<Item>>()]", "1,Ann,2.5\n2,,", CLEAN],
    [
      'withComma(() => $read<Csv<Item, ";">[]>())',
      '\ufeff"1";"Ann";"2,5"\r\n"2";"";""\r\n\r\n\r\n',
      CLEAN,
    ],
    ["[...$lines<Csv<string[]>>()]", "a\n\nb\n\n \n", [["a"], [], ["b"]]],
    ["$read<Csv<string[]>[]>()", "a\r\n\r\n", [["a"]]],
    [
      "$readParse<Csv<string[]>>()",
      ' a , " b,""c"" " ,5" pipe,"x\r\ny",',
      ["a", ' b,"c" ', '5" pipe', "x\ny", ""],
    ],
    [
      '$readParse<Csv<(string | undefined)[], "\\t">>()',
      '\t" "\t\t""',
      [undefined, " ", undefined, undefined],
    ],
    ['$readParse<Csv<string[], "||">>()', '"a||b"||c|d', ["a||b", "c|d"]],
    [
      "$readParse<Csv<(int | string)[]>>()",
      '"1"," 1","1\n2","a""b",',
      [1, " 1", "1\n2", 'a"b', ""],
    ],
    [
      '$readParse<Csv<[Split<string[], ",">, string[], int]>>()',
      '"a,""b""","c ""d""",3',
      [["a", '"b"'], ["c", '"d"'], 3],
    ],
    ["$readParse<Csv<[Tag]>>()[0].text", '"a ""b"""', 'a "b"'],
    ["$readParse<[int, Csv<Counted<int>>]>()", '7 "2",3,4', [7, [3, 4]]],
    ["$readParse<Csv<[int, ...string[]]>>()", '1,"a"', [1, "a"]],
    ["$read<Until<Csv<[int, int]>, [0, 0]>>()", '"0","1"\n"0","0"', [[0, 1]]],
    [
      '$read<Csv<["say", string, int] | ["say", string[], "!"] | ["end"]>[]>()',
      '"say","a\nb",1\nsay,"a ""b""",!\n"end"',
      [["say", "a\nb", 1], ["say", ["a", '"b"'], "!"], ["end"]],
    ],

    [
      "$readParse<Csv<Item>>()",
      '1,"Ann\n2,Bob\n',
      fails({ line: 1, column: 3, field: "name", expected: "a closing quote" }),
    ],
    ["$readParse<Csv<Item>>()", '1,"a""', fails({ expected: "a closing quote" })],
    [
      "$readParse<Csv<Item>>()",
      '1,"a\nb"c,2',
      fails({ line: 2, column: 3, text: "c", message: /written twice/ }),
    ],
    [
      "$read<Csv<Item>[]>()",
      '1,"a\r\nb",2\n2,"c\nd",x',
      fails({ line: 4, column: 4, field: "[1].km" }),
    ],
    [
      "$readParse<Csv<Item>>()",
      '"1\n2",a',
      fails({ field: "id", expected: "a piece on one line" }),
    ],
    ["$readParse<Csv<[string[], int]>>()", '"""a""",x', fails({ column: 9, message: /"""a""",x/ })],
    ["$readParse<Csv<Item>>()", "1", fails({ field: "name" })],
    ["$readParse<Csv<Item>>()", "1,a,2,3", fails({ expected: "no more pieces" })],
    ["$readParse<Csv<Item>>()", '"1";"a"', fails({ message: /this line has ";"/ })],
    [
      "[attempt(() => $readParse<Csv<Item>>()).ok, $readParse<Csv<Item>>()]",
      'x,"a\n2,b\n"\n3,c',
      [false, { id: 3, name: "c" }],
    ],
  ],
  { prelude },
);

test("random records read as csv-parse reads them, however the input is cut", () => {
  const [[read]] = compileExpressions(["$read<Csv<string[]>[]>()"]);
  const text = fc.string({ unit: fc.constantFrom(...'aé😀,;" \t\n'), maxLength: 6 });
  const piece = fc
    .tuple(text, fc.boolean())
    .map(([content, isQuoted]) =>
      isQuoted || /[,"\n]/.test(content) ? `"${content.replaceAll('"', '""')}"` : content,
    );
  const records = fc.array(fc.array(piece, { minLength: 2, maxLength: 4 }), { maxLength: 5 });
  const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 });
  const property = fc.property(
    records,
    fc.constantFrom("\n", "\r\n"),
    sizes,
    (rows, end, chunks) => {
      const file = rows.map((row) => row.join(",") + end).join("");
      const value = parse(file, { trim: true, relax_column_count: true, record_delimiter: end });
      expect(withChunks(cut(file, chunks), () => outcome(read))).toEqual({ value });
    },
  );
  fc.assert(property, { seed: 3, numRuns: sampleSize(1000) });
});
