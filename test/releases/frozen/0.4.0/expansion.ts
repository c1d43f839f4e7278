// Frozen by `npm run freeze` from release 0.4.0, at fe12318. It must stay as it is.
import { InputError, assume, attempt, configure, flush, input, inputln, isEof, p, parse, print, println, read, readBigInt, readInt, readNumber, readParse, readWord, withInput, type Columns, type Counted, type Csv, type Distinct, type Many, type Matches, type SimpleGraph, type Sized, type Sorted, type Split, type Tree, type Until, type Vec, type Format, type ReadAs, type Block, type Commented, type Json, type Row, type Between, type bin, type Bytes, type char, type Chars, type Decimal, type Digits, type f64, type hex, type i16, type i32, type i64, type i8, type Index1, type int, type Line, type Radix, type u16, type u32, type u64, type u8, type Word, type Parser } from "inputln";
import * as io from "inputln/primitives";
import * as formats from "inputln/formats";
class Tag { constructor(readonly text: string) {} static parse(text: string): Tag { return new Tag(text); } }
type Nested = int | [Nested] | [Nested, Nested];
function $pair<T>({ $read: readForCall = io.notExpanded("$pair"), $read2: read2 }: { $read: io.Marker<"$read">; $read2: io.Marker<"$read"> } = {} as never, first: T = readForCall<T>()): [T, T] { return [first, read2<T>()]; }
function $counting<T>({ $read: readForCall = io.notExpanded("$counting") }: { $read: io.Marker<"$read"> } = {} as never, _unused?: number): [number, T] { return [io.writtenArguments(arguments).length, readForCall<T>()]; }
function count(): number { return 2; }
export const reads: (() => unknown)[] = [
  () => [io.answer(io.int, ""), io.answerBelow(io.int, undefined), io.tryAnswer(io.int), io.tryAnswer(io.int)],
  () => io.question("", io.int, { check: (n) => n > 0 }),
  () => [io.fromText("5", io.int), readRow(count() - 2), io.lineOrBlank<int[]>(() => io.ints("rest"))],
  () => { let text = ""; return [(text += io.rawLine(), io.lastRawLine()), (text += io.rawLine(), io.lastRawLine()), text]; },
  () => [io.array(1, () => io.line(io.int)) as int[], ...io.lines<[int, char]>(() => [io.int("[0]"), io.char("[1]")])],
  () => [...io.lines(readRow2)],
  () => [...formats.rows(readRow3, true)],
  () => io.endInput<[int]>([io.int("[0]")]),
  () => $pair<bigint>({ $read: () => io.bigint(), $read2: () => io.bigint() } as never),
  () => $counting<int>({ $read: () => io.int() } as never, 7),
  () => { try { return eval("$pair")(); } catch (error) { return /not expanded/.test(String(error)); } },
  () => read(io.parser<[int, string]>({ fields: () => [io.int("[0]"), io.word("[1]")] as [number, string] })),
  () => readInput(),
  () => readInput2(),
  () => ([formats.radix(16, "[0]"), formats.decimal(2, "[1]"), formats.digits("[2]")] as [hex, Decimal<2>, Digits]),
  () => (formats.date() as Date),
  () => io.answer(readTag),
  () => io.answer<"a b" | "c">(() => io.whole((): "a b" | "c" => io.choice(["a b", "c"])), undefined, ["a b", "c"]),
  () => io.answer<int | string>(() => io.whole((): number | string => io.isInt() ? io.int() : io.text())),
  () => readInput3(),
  () => readInput4(),
  () => readInput5(),
  () => readInput6(),
  () => readInput7(),
  () => readInput8(),
  () => readInput9(count()),
  () => readInput10(),
  () => (io.array(2, (): [number, string] => [io.int("[0]"), io.char("[1]")]) as Vec<[int, char], 2>),
  () => readInput11(),
  () => readInput12(),
  () => readInput13(),
  () => { const Int32Array = 1; return io.intArray(new io.globals.Int32Array(0), -2147483648, 2147483647, Int32Array) as globalThis.Int32Array; },
  () => readInput14(count() + 1),
  () => readInput15(),
  () => io.line<[int, int?]>(() => io.dropMissing<[number, number?]>(1, [io.int("[0]"), io.more() ? io.int("[1]") : undefined])),
  () => readInput16(),
  () => readInput17(),
  () => readInput18(),
  () => (formats.tree((edge) => io.arrayWhile(io.more, edge((): [number, number] => [io.int("[0]"), io.int("[1]")]))) as Tree<[int, int][]>),
  () => readInput19(),
  () => readInput20(),
  () => readInput21(),
  () => readInput22(),
  () => readInput23(),
  () => readInput24(),
  () => readInput25(),
  () => (io.arrayWhile(() => io.hasData(true), () => io.lineOrBlank(io.restOfLine)) as Line[]),
  () => io.line(readRow4),
  () => io.lineOrBlank<Split<int[], ",">>(() => io.split(",", () => io.arrayWhile(io.morePieces, () => io.piece(io.int)))),
  () => io.lineOrBlank(readRow5),
  () => io.line(readRow6),
  () => io.line(readRow7),
  () => [...formats.table(["a", "b", "c", "d", "e", "f", "g", "h", "i"], ["h"], readRow8)],
  () => [formats.withComments("#", io.lineOrBlank)<Commented<Line, "#">>(formats.trimmedLine), formats.commented("#", () => io.int()) as Commented<int, "#">, io.endInput<Commented<int[], "#">>(formats.commentedToEnd("#", () => io.ints("rest")))],
  () => [...formats.commentedLines("#", io.lines<Commented<int, "#">>(io.int))],
  () => readInput26(),
  () => io.line(readRow9),
  () => readInput27(),
  () => io.lineOrBlank(readRow10),
  () => io.line(readRow11),
  () => readInput28(),
  () => io.line<{ op: "on" | "turn off"; n: number }>(() => ({ op: formats.choiceBefore(["on", "turn off"], " ", "op"), n: io.int("n") })),
  () => readInput29(),
  () => io.line(readRow12),
  () => io.line(readRow13),
  () => readInput30(),
  () => io.line(readRow14),
  () => io.line<"none" | [string, int]>(() => io.tryLastChoice(["none"]) ?? [io.word("[0]"), io.int("[1]")]),
  () => io.line(readRow15),
  () => io.lineOrBlank(readRow16),
  () => io.lineOrBlank(readRow17),
  () => io.lineOrBlank(readRow18),
  () => io.lineOrBlank(readRow19),
  () => io.line(readRow20),
  () => readInput31(),
  () => readInput32(),
  () => [...formats.table(["a", "b"], [], readRow21)],
];

function readRow(count: number): int[] {
  return io.lineOfItems(count < 1, () => io.ints(count));
}

function readRow2(): Csv<[int, int?]> {
  return formats.csv(",", (): [number, number?] => io.dropMissing<[number, number?]>(1, [
    formats.intCell("[0]"),
    formats.inOptionalCell(() => io.more() ? io.int("[1]") : undefined, "[1]"),
  ]));
}

function readRow3(): Matches<int> {
  const line = formats.search();
  return io.arrayWhile(() => line.next(() => line.number(10)), () => line.field(io.int));
}

function readInput(): [int, u8, Index1, number, f64, bigint, i64, u64, boolean] {
  return [
    io.int("[0]"),
    io.intIn(0, 255, "[1]"),
    io.index1("[2]"),
    io.number("[3]"),
    io.f64("[4]"),
    io.bigint("[5]"),
    io.i64("[6]"),
    io.u64("[7]"),
    io.boolean("[8]"),
  ];
}

function readInput2(): [char, string, Chars, Bytes, Tag, Line] {
  return [
    io.char("[0]"),
    io.word("[1]"),
    io.chars("[2]"),
    io.bytes("[3]"),
    io.custom(Tag, "Tag", "[4]"),
    io.lineOrBlank(io.restOfLine, "[5]"),
  ];
}

function readTag(): Tag {
  return io.whole((): Tag => io.custom(Tag, "Tag"));
}

function readInput3(): (int | number | f64 | bigint | boolean | char | "up")[] {
  return io.arrayWhile(io.more, (): "up" | number | number | number | bigint | boolean | string => {
    return io.tryChoice(["up"]) ?? (io.isInt() ? io.int() : io.isNumber() ? io.number() : io.isF64() ? io.f64() : io.isBigint() ? io.bigint() : io.isBoolean() ? io.boolean() : io.isChar() ? io.char() : io.mismatch(["\"up\"", "an integer", "a number", "yes or no", "one character"]));
  });
}

function readInput4(): (i64 | char)[] {
  return io.arrayWhile(io.more, (): bigint | string => {
    return io.isBigint("i64") ? io.i64() : io.isChar() ? io.char() : io.mismatch(["a signed 64-bit integer", "one character"]);
  });
}

function readInput5(): [f64 | char, Decimal<1> | char, hex | char, Digits | char] {
  return [
    io.isF64() ? io.f64("[0]") : io.isChar() ? io.char("[0]") : io.mismatch(["a number", "one character"], "[0]"),
    formats.isDecimal(1) ? formats.decimal(1, "[1]") : io.isChar() ? io.char("[1]") : io.mismatch(["a decimal", "one character"], "[1]"),
    formats.isRadix(16) ? formats.radix(16, "[2]") : io.isChar() ? io.char("[2]") : io.mismatch(["an integer in base 16", "one character"], "[2]"),
    formats.isDigits() ? formats.digits("[3]") : io.isChar() ? io.char("[3]") : io.mismatch(["digits", "one character"], "[3]"),
  ];
}

function readInput6(): (Date | Between<1n, 9n> | Word<'a-c'>)[] {
  return io.arrayWhile(io.more, (): bigint | Date | string => {
    return formats.isBigintIn(1n, 9n) ? formats.bigintIn(1n, 9n) : formats.isDate() ? formats.date() : formats.isWordOf("a-c") ? formats.wordOf("a-c") : io.mismatch(["an integer from 1 to 9", "a date", "a word of characters among \"a-c\""]);
  });
}

function readInput7(): [n: int, Index1<"n">, Between<"n", 9n>, Word<"ab", "n">, Chars<"ab", 1>, Chars<"ab">] {
  const n = io.int("n");
  const second = io.index1To(n, "[1]");
  const third = formats.bigintIn(n, 9n, "[2]");
  const fourth = formats.sizedWord("ab", n, n, "[3]");
  const fifth = formats.sizedChars("ab", 1, 1, "[4]");
  const sixth = formats.charsOf("ab", "[5]");
  return [n, second, third, fourth, fifth, sixth];
}

function readInput8(): [n: int, Between<0n, "2**n-1">] {
  const n = io.int("n");
  const second = formats.bigintIn(0n, formats.calculate(formats.calculate(2, "**", n), "-", 1), "[1]");
  return [n, second];
}

function readInput9(count3: number): [int[], u8[], number[], string[]] {
  return [
    io.ints(1, "[0]"),
    io.intsIn(0, 255, 1, "[1]"),
    io.numbers(count3, "[2]"),
    io.words(1, "[3]"),
  ];
}

function readInput10(): [Int32Array, Float64Array, Float32Array, BigInt64Array, BigUint64Array] {
  return [
    io.intArray(new io.globals.Int32Array(0), -2147483648, 2147483647, 1, "[0]"),
    io.numberArray(new Float64Array(0), 1, "[1]"),
    new Float32Array(io.array(1, () => io.float(Float32Array), "[2]")),
    io.i64Array(new BigInt64Array(0), 1, "[3]"),
    io.u64Array(new BigUint64Array(0), 1, "[4]"),
  ];
}

function readInput11(): { n: int; a: Vec<[int], "n/2">; b: Counted<int> } {
  const n = io.int("n");
  const a = io.array(io.divide(n, 2), (): [number] => [io.int("[0]")], "a");
  const b = io.ints(io.readCount("b"), "b");
  return { n, a, b };
}

function readInput12(): { n: int; a: Vec<int, "n">[] } {
  const n = io.int("n");
  if (n < 1) io.expectEnd();
  const a = io.arrayWhile(io.more, () => io.ints(n), "a");
  return { n, a };
}

function readInput13(): [Set<int>, Map<string, int>] {
  return [
    io.setOf(io.ints(2, "[0]"), "[0]"),
    io.mapOf(io.array(1, (): [string, number] => [io.word("key"), io.int("value")], "[1]"), "[1]"),
  ];
}

function readInput14(count: number): Columns<[Int32Array]> {
  const [column0] = io.numberColumns([new io.globals.Int32Array(0)], count, () => [io.intIn(-2147483648, 2147483647, "[0]")]);
  return [column0];
}

function readInput15(): Columns<{ a: Int32Array; b: string[] }> {
  const [a, b] = io.columns([new io.globals.Int32Array(0), [] as string[]], io.more, () => [io.intIn(-2147483648, 2147483647, "a"), io.word("b")]);
  return { a, b };
}

function readInput16(): [Until<int, 0>, Until<Row<[int, int]>, "END">, Split<Until<int, 0>, ",">] {
  return [
    io.arrayUntil(() => formats.takeSentinel([0]), () => io.int(), "[0]"),
    io.arrayUntil(() => formats.takeSentinelLine(["END"], false), () => io.line((): [number, number] => [io.int("[0]"), io.int("[1]")]), "[1]"),
    io.line(() => {
      return io.split(",", () => io.arrayUntil(() => formats.takeSentinelPiece([0]), () => io.piece(io.int), "[2]"));
    }, "[2]"),
  ];
}

function readInput17(): [Many<int>, Line] {
  return [
    formats.many(io.reachField, () => io.int(), "[0]"),
    io.lineOrBlank(io.restOfLine, "[1]"),
  ];
}

function readInput18(): [Distinct<Vec<int, 2>>, Distinct<[int, int][]>] {
  return [
    io.array(2, formats.distinctWords(() => io.int()), "[0]"),
    io.arrayWhile(io.more, formats.distinct((): [number, number] => [io.int("[0]"), io.int("[1]")]), "[1]"),
  ];
}

function readInput19(): [Sorted<Vec<string, 2>>, Distinct<Sorted<Row<int>[]>>] {
  return [
    io.array(2, formats.sortedWords(() => io.word()), "[0]"),
    io.arrayWhile(() => io.hasData(false), formats.sorted(() => io.line(io.int), true), "[1]"),
  ];
}

function readInput20(): [Sorted<Vec<u8, 2>>, Distinct<Sorted<Int32Array>>] {
  return [
    io.sortedInts(2, "[0]", undefined, 0, 255),
    io.sortedIntArray(new io.globals.Int32Array(0), "rest", "[1]", true, -2147483648, 2147483647),
  ];
}

function readInput21(): Sorted<Format<"{}-{}", [int, int]>> {
  const first = io.numberBefore("-", io.int, "[0]");
  io.expect("-");
  const second = formats.after(first, () => io.int("[1]"), "[1]");
  return [first, second];
}

function readInput22(): [Sorted<[int, int]>, Distinct<[int, int]>] {
  const first = io.int("[0][0]");
  const second = formats.afterWord(first, io.int("[0][1]"), "[0][1]");
  const first3: [number, number] = [first, second];
  const first2 = io.int("[1][0]");
  const second2 = formats.otherThan([first2], () => io.int("[1][1]"), "[1][1]");
  const second3: [number, number] = [first2, second2];
  return [first3, second3];
}

function readInput23(): SimpleGraph<[Sorted<[Index1<3>, Index1<3>]>, int][], "connected"> {
  return formats.simpleGraph((edge) => io.arrayWhile(io.more, edge((): [[number, number], number] => {
    const first = io.index1To(3, "[0][0]");
    const second = formats.afterWord(first, io.index1To(3, "[0][1]"), "[0][1]");
    return [[first, second], io.int("[1]")];
  }, 0, 1, 0)), { connects: 3 });
}

function readInput24(): [n: int, Between<0n, "min(1e18, n**9)">] {
  const n = io.int("n");
  const second = formats.bigintIn(0n, formats.calculate(1000000000000000000n, "min", formats.calculate(n, "**", 9)), "[1]");
  return [n, second];
}

function readInput25(): [Block<Row<int[]>[]>, Line[]] {
  return [
    formats.block(() => {
      return io.arrayWhile(() => formats.hasRow(true), () => io.lineOrBlank(() => io.ints("rest")), "[0]");
    }, "[0]"),
    io.arrayWhile(() => io.hasData(true), () => io.lineOrBlank(io.restOfLine), "[1]"),
  ];
}

function readRow4(): Split<[int, int?], ","> {
  return io.split(",", (): [number, number?] => io.dropMissing<[number, number?]>(1, [
    io.piece(io.int, "[0]"),
    io.optionalPiece(() => io.more() ? io.int("[1]") : undefined, "[1]"),
  ]));
}

function readRow5(): Split<string[], "	"> | undefined {
  return io.moreOrTab() ? io.split("\t", () => io.arrayWhile(io.morePieces, () => io.piece(io.restOfLine))) : undefined;
}

function readRow6(): Csv<[int, number, boolean, u8, string, int | string, string?]> {
  return formats.csv(",", (): [number, number, boolean, number, string, number | string, string?] => io.dropMissing<[number, number, boolean, number, string, number | string, string?]>(6, [
    formats.intCell("[0]"),
    formats.numberCell("[1]"),
    formats.booleanCell("[2]"),
    formats.inCell(() => io.intIn(0, 255, "[3]"), "[3]"),
    formats.cell("[4]"),
    formats.isTextCell() ? formats.cell("[5]") : formats.inCell(() => io.whole((): number | string => io.isInt() ? io.int("[5]") : io.restOfLine("[5]")), "[5]"),
    formats.optionalCell("[6]"),
  ]));
}

function readRow7(): Csv<[int, 'a']> | Csv<[int, 'b', int]> {
  formats.holdRecord(",");
  return formats.oneOf<[number, "a"] | [number, "b", number]>([
    {
      literal: 1,
      read: () => {
        return formats.csv(",", (): [number, "a"] => [formats.intCell("[0]"), formats.inCell((): "a" => io.choice(["a"], "[1]"), "[1]")]);
      },
    },
    {
      literal: 1,
      read: () => formats.csv(",", (): [number, "b", number] => [
        formats.intCell("[0]"),
        formats.inCell((): "b" => io.choice(["b"], "[1]"), "[1]"),
        formats.intCell("[2]"),
      ]),
    },
  ]);
}

function readRow8(): { a: int; b: number; c: boolean; d: u8; e: Decimal<1>; f: char; g: string; h?: string; i: int | string } {
  const a = formats.intColumn("a");
  const b = formats.numberColumn("b");
  const c = formats.booleanColumn("c");
  const d = formats.integerColumn(() => io.intIn(0, 255, "d"), "d", "alone");
  const e = formats.decimalColumn(() => formats.decimal(1, "e"), "e", "alone");
  const f = formats.column(io.char, "f");
  const g = formats.textColumn("g");
  const h = formats.optionalTextColumn("h");
  const i = formats.isTextColumn() ? formats.textColumn("i") : formats.integerColumn(() => io.whole((): number | string => io.isInt() ? io.int("i") : io.restOfLine("i")), "i");
  return { a, b, c, d, e, f, g, ...(h === undefined ? {} : { h }), i };
}

function readInput26(): Commented<[Line, Json<int>], "#"> {
  return formats.commented("#", (): [string, any] => [
    formats.unquoted(() => io.lineOrBlank(formats.trimmedLine, "[0]")),
    io.line(() => formats.jsonOverLines(formats.checkInt, "[1]"), "[1]"),
  ], "json");
}

function readRow9(): [char, int, number, string, int[], string[]] {
  const first = io.wordBefore(":", io.char, "[0]");
  io.expect(":");
  const second = io.numberBefore(":", io.int, "[1]");
  io.expect(":");
  const third = io.number("[2]");
  io.expect(" k=");
  const fourth = io.word("[3]");
  const fifth = io.numbersBefore("; ", () => io.ints("rest", "[4]"), "[4]");
  io.expect(";");
  const sixth = io.phraseBefore("| ", () => io.words("rest", "[5]"), "[5]");
  io.expect("| ");
  return [first, second, third, fourth, fifth, sixth];
}

function readInput27(): [int, Format<"{}|", [int[]]>] {
  const first2 = io.int("[0]");
  io.skipBlanks();
  const first = io.numbersBefore("| ", () => io.ints("rest", "[1][0]"), "[1][0]");
  io.expect("| ");
  const second: [number[]] = [first];
  return [first2, second];
}

function readRow10(): Matches<int | "a"> {
  const line = formats.search();
  return io.arrayWhile(() => line.next(() => line.literal(["a"]), () => line.number(10)), (): "a" | number => {
    if (line.found === 0) return line.field((): "a" => io.choice(["a"]));
    return line.field(io.int);
  });
}

function readRow11(): { x: number } {
  io.expect(" is ");
  const x = io.decimalBefore(".", io.number, "x");
  io.expect(". ");
  return { x };
}

function readInput28(): Format<"{c:char}{n:int}"> {
  const c = formats.touching("char", io.char, "c");
  formats.expectTouch();
  const n = io.int("n");
  return { c, n };
}

function readInput29(): Format<"{a:int:2} {b:int:2}"> {
  formats.findColumns();
  const a = formats.inWidth(2, io.int, "a");
  formats.expectBlanks(1);
  const b = formats.inLastWidth(2, io.int, "b");
  return { a, b };
}

function readRow12(): [Word<"a-z">, int] {
  return [
    formats.inAlphabet("a-z", () => formats.wordOf("a-z", "[0]"), "[0]"),
    io.int("[1]"),
  ];
}

function readRow13(): { k: string; n: number; at: Date } {
  const k = formats.fieldBeforeMark("=", io.word, "k");
  io.expect(" =");
  const n = formats.numberBeforeMark("-", io.int, "n");
  io.expect(" -");
  const at = formats.fieldBeforeMark("!", () => formats.dateBefore(" ! ", formats.date, "at"), "at");
  io.expect(" ! ");
  return { k, n, at };
}

function readInput30(): (Format<"L{n:int}"> | "Left" | ["go", int])[] {
  return io.arrayWhile(io.more, (): { n: number } | "Left" | ["go", number] => {
    if (io.startsWith("L") && io.peekChoice(["Left"]) === undefined) {
      io.expect(" L");
      return { n: io.int("n") };
    }
    switch (io.tryChoice(["Left", "go"])) {
      case "Left":
        return "Left";
      case "go":
        return ["go", io.int("[1]")];
      default:
        return io.mismatch(["\"L\"", "\"Left\"", "\"go\""]);
    }
  });
}

function readRow14(): Split<["a", int], ","> | Split<["b", char], ","> {
  switch (io.peekChoice(["a", "b"], ",")) {
    case "a":
      return io.split(",", (): ["a", number] => [io.piece((): "a" => io.choice(["a"], "[0]"), "[0]"), io.piece(io.int, "[1]")]);
    case "b":
      return io.split(",", (): ["b", string] => [io.piece((): "b" => io.choice(["b"], "[0]"), "[0]"), io.piece(io.char, "[1]")]);
    default:
      return io.mismatch(["\"a\"", "\"b\""], "[0]");
  }
}

function readRow15(): [int, "+" | "plus", int] | [int, string] {
  return formats.oneOf<[number, "+" | "plus", number] | [number, string]>([
    { read: (): [number, "+" | "plus", number] => [
      io.int("[0]"),
      formats.countLiteral(io.choice(["+", "plus"], "[1]")),
      io.int("[2]"),
    ] },
    { literal: 0, read: (): [number, string] => [io.int("[0]"), io.word("[1]")] },
  ]);
}

function readRow16(): Matches<Format<"<{a:int}{b:char}{c:'x'|'y'} {d:string},{e:Line}>">> {
  const line = formats.search();
  return io.arrayWhile(() => {
    return line.next(() => line.text("<") && line.number(10) && line.char() && line.literal(["x", "y"], " ") && line.text(" ") && line.word(",") && line.text(",") && line.phrase(">") && line.text(">"));
  }, () => ({
    a: line.field(io.int, "a"),
    b: line.field(io.char, "b"),
    c: line.field((): "x" | "y" => io.choice(["x", "y"], "c")),
    d: line.field(io.restOfLine, "d"),
    e: line.field(io.restOfLine, "e"),
  }));
}

function readRow17(): Matches<Format<"{n:int:2}">> {
  const line = formats.search();
  return io.arrayWhile(() => line.next(() => line.width(0, 2, 10)), () => ({ n: line.field(io.int, "n") }));
}

function readRow18(): Matches<Word<"a-z">> {
  const line = formats.search();
  return io.arrayWhile(() => line.next(() => line.letters("a-z")), () => line.field(() => formats.wordOf("a-z")));
}

function readRow19(): Matches<Format<"{k:string} = {n:int}">> {
  const line = formats.search();
  return io.arrayWhile(() => line.next(() => line.wordBeforeMark("=") && line.mark("=") && line.number(10)), () => ({ k: line.field(io.restOfLine, "k"), n: line.field(io.int, "n") }));
}

function readRow20(): Json<{ a: int; b: number; c: f64; d: char; e: boolean; f: unknown; g: "x" | null; h: string[]; constructor: int }> {
  return formats.json((json) => formats.checkObject(json)
    ?? formats.atKey("g", formats.checkLiteral(json.g, ["x", null]))
    ?? formats.atKey("a", formats.checkInt(json.a))
    ?? formats.atKey("b", formats.checkNumber(json.b))
    ?? formats.atKey("c", formats.checkF64(json.c))
    ?? formats.atKey("d", formats.checkChar(json.d))
    ?? formats.atKey("e", formats.checkBoolean(json.e))
    ?? formats.atKey("f", formats.checkPresent(json.f))
    ?? formats.atKey("h", formats.checkArray(json.h) ?? formats.checkItems(json.h, formats.checkString))
    ?? formats.atKey("constructor", formats.checkInt(formats.ownValue(json, "constructor"))));
}

function readInput31(): Json<Record<string, Nested>> {
  return io.line(() => {
    const checkValue: formats.Check = formats.checkOnce((json) => formats.checkArray(json, 2, 2)
      ?? formats.atKey(0, formats.checkEither(json[0], [checkValue, checkValue2, formats.checkInt]))
      ?? formats.atKey(1, formats.checkEither(json[1], [checkValue, checkValue2, formats.checkInt])));
    const checkValue2: formats.Check = formats.checkOnce((json) => formats.checkArray(json, 1, 1)
      ?? formats.atKey(0, formats.checkEither(json[0], [checkValue, checkValue2, formats.checkInt])));
    return formats.jsonOverLines((json) => formats.checkObject(json)
      ?? formats.checkValues(json, (json) => formats.checkEither(json, [checkValue, checkValue2, formats.checkInt])));
  });
}

function readInput32(): Json<{ id: u64 }> {
  return io.line(() => formats.jsonOverLines((json) => formats.checkObject(json)
    ?? formats.checkAt(json, "id", (json) => formats.checkBigint(json, "u64"))));
}

function readRow21(): { a: Date; b: Decimal<2> } {
  return {
    a: formats.dateColumn(() => io.whole(formats.date, "a"), "a", "alone"),
    b: formats.decimalColumn(() => formats.decimal(2, "b"), "b", "alone"),
  };
}
