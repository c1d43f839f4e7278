// A pattern with one `{}` and a type that is no tuple gives that value alone.
import { fails, testTable } from "../support/table.mjs";

const prelude = `type Percent = Format<"{}%", number>;
const $tagged = <T>() => $readParse<Format<"<{}>", T>>();`;

testTable(
  [
    ["$readParse<Percent>() + 1", "12.5%", 13.5],
    ["$readParse<Percent>()", "12.5", fails({ line: 1, field: undefined })],
    ["$readParse<{ a: Percent }>()", "x%", fails({ field: "a", text: "x" })],
    ["$read<Percent[]>()", "1% 2%\n3%", [1, 2, 3]],
    ['$readParse<Format<"#{}", Index1>>()', "#3", 2],
    ['$readParse<Format<"{} EUR", Decimal<2>>>()', "3.5 EUR", 350n],
    ['$readParse<Format<"{:int}: {}", Line>>()', "1: a b", "a b"],
    ['$readParse<Format<"[{}]", int[]>>()', "[1 2]", [1, 2]],
    ['$readParse<Format<"({})", Split<[int, int], ",">>>()', "(1,2)", [1, 2]],
    ['$readParse<Format<"({})", { x: int; y: int }>>()', "(1 2)", { x: 1, y: 2 }],
    ['$readParse<Format<"({})", Percent>>()', "(5%)", 5],
    ['$readParse<Format<"on={}", boolean>>()', "on=yes", true],
    ['$readParse<Format<"at {}", Date>>().getTime()', "at 1970-01-02", 86400000],
    ['$readParse<Format<"{}!", int | "no">[]>()', "1! no!", [1, "no"]],
    ["$lines<Percent | number>(2)", "5%\n6", [5, 6]],
    ['$lines<Percent | Format<"{} kg", int>>(2)', "5%\n6 kg", [5, 6]],
    ["$readParse<[int, Percent?]>()", "1", [1]],
    ["$readParse<Csv<[Percent, Percent | undefined]>>()", '"1%",', [1, undefined]],
    ["$readParse<Matches<Percent>>()", "up 5% of 7, down 2.5%", [5, 2.5]],
    ["$read<Distinct<Percent[]>>()", "1% 1.0%", fails({ field: "[1]" })],
    ['$readParse<Format<"{}%", [number]>>()', "5%", [5]],
    ['$scan<number>("{}%")', "5%", 5],
    ['$scan<string>("hi {}!").length', "hi Ann!", 3],
    ["[$tagged<int>(), $tagged<[int]>()]", "<1>\n<2>", [1, [2]]],
  ],
  { prelude },
);
