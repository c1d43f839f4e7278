// A field of a pattern that lacks the blank before its punctuation, or has no text at all.
import { expect, test } from "vitest";
import { withChunks } from "../support/chunks.mjs";
import { compileExpressions, outcome } from "../support/expressions.mjs";
import { fails, testTable } from "../support/table.mjs";

const SETTING = '$scan("{k:string} = {v:Line}")';
const prelude = `type Setting = Format<"{} = {}", [string, int]>;
  type Short = Word<"a-z", Between<0, 5>>;`;

testTable(
  [
    ...["y=2", "y= 2", "y =2", "y = 2"].map((input) => [SETTING, input, { k: "y", v: "2" }]),
    [SETTING, "a=b = c", { k: "a=b", v: "c" }],
    [SETTING, "a=b=c d", { k: "a", v: "b=c d" }],
    [SETTING, "a b=c", fails({ text: "b=c" })],
    ["$read<Setting[]>().flat()", "a=1 b = 2\nc=d\n= 3", ["a", 1, "b", 2, "c=d", 3]],
    ['$scan<[int, int]>("{} - {}")', "-5--3", [-5, -3]],
    ['$scan("{n:int} %")', "5%", { n: 5 }],
    ['$scan<[[string, string], int]>("{} -> {}").flat()', "a->b c->3", fails()],
    ['$scan<[[int, int], int]>("{} -> {}").flat()', "1 2->3", [1, 2, 3]],
    ['$scan<[[string, string], int]>("{} -> {}").flat()', "a->b c -> 3", ["a->b", "c", 3]],
    [`$scan("{op:'on'|'turn off'} : {n:int}")`, "turn off:3", { op: "turn off", n: 3 }],
    [
      `$read<Format<"{k:'x'} = {n:int}"> | Format<"{k:'y'} : {s:char}">>()`,
      "y:a",
      { k: "y", s: "a" },
    ],
    ['$scan<[Line, int]>("{} = {}")', "a=1", fails()],

    ["$readParse<Setting | string>()", "y=2", "y=2"],
    ["$readParse<Setting | int>()", "y=2", ["y", 2]],
    ["$readParse<Setting | [int, int]>()", "y=2", ["y", 2]],
    ["$read<[Many<Row<Setting>>, string]>().flat(2)", "a=1\nb = 2\nend", ["a", 1, "b", 2, "end"]],
    ["$readParse<Matches<Setting>>().flat()", "a=1, b=c = 2; d =3", ["a", 1, "b=c", 2, "d", 3]],
    ['$readParse<Matches<Format<"{} - {}", [int, int]> | int>>()', "1-2 3 - 4", [1, 2, [3, 4]]],

    ['$scan<[Short, int]>("{}:{}")', ":5", ["", 5]],
    ['$scan<[Short, int]>("{} = {}")', "= 5", ["", 5]],
    ['$scan<[Word<"a-z">, int]>("{}:{}")', ":5", fails({ text: ":5" })],
    ['$read<Format<"{}{}", [int, Short]>[]>().flat()', "5 6ab", [5, "", 6, "ab"]],
    ['$readParse<Matches<Format<"<{}>", [Short]>>>().flat()', "<> <ab>", ["", "ab"]],
    ["$readParse<Matches<Short>>()", "1 ab", ["ab"]],
  ],
  { prelude },
);

test("a number that touches its mark waits for no further line", () => {
  const [[read]] = compileExpressions(['$read<Format<"{} = {}", [int, int]>>()']);
  expect(withChunks(["1=2\n", new Error("It waited")], () => outcome(read))).toEqual({
    value: [1, 2],
  });
});
