// Frozen by `npm run freeze` from release 0.2.0, at 6f19b3b. It must stay as it is.
import { InputError, attempt, configure, flush, input, inputln, isEof, p, parse, print, println, read, readBigInt, readInt, readNumber, readParse, readWord, withInput, type Columns, type Counted, type Csv, type Matches, type Sized, type Split, type Until, type Vec, type Format, type ReadAs, type Block, type Json, type Row, type Between, type bin, type Bytes, type char, type Chars, type Decimal, type Digits, type f64, type hex, type i16, type i32, type i64, type i8, type Index1, type int, type Line, type Radix, type u16, type u32, type u64, type u8, type Parser } from "inputln";
import * as io from "inputln/primitives";
import * as formats from "inputln/formats";
class Tag { constructor(readonly text: string) {} static parse(text: string): Tag { return new Tag(text); } }
type Nested = int | [Nested] | [Nested, Nested];
function $pair<T>(first: T = io.given<{ read: io.Marker<"$read"> }>("$pair").read<T>()): [T, T] { const readers = io.take<{ read2: io.Marker<"$read"> }>("$pair"); return [first, readers.read2<T>()]; }
function $counting<T>(_unused?: number): [number, T] { const readers = io.take<{ read: io.Marker<"$read"> }>("$counting"); return [arguments.length, readers.read<T>()]; }
function count(): number { return 2; }
export const reads: (() => unknown)[] = [
  () => [(io.beginLine(""), io.endLine(io.int())), (io.promptLine(undefined), io.beginLine(), io.endLine(io.int())), io.tryBeginLine() ? io.endLine(io.int()) : undefined, io.tryBeginLine() ? io.endLine(io.int()) : undefined],
  () => io.ask("", { check: (n) => n > 0 }, () => io.endLine(io.int())),
  () => [(io.beginText("5"), io.endText(io.int())), readInput(count() - 2), (io.beginData(true), io.endLine<int[]>(io.ints("rest")))],
  () => { let text = ""; return [(text += io.rawLine(), io.lastRawLine()), (text += io.rawLine(), io.lastRawLine()), text]; },
  () => [readInt2(), ...io.eachLine(false, () => io.endLine<[int, char]>([io.int("[0]"), io.char("[1]")]))],
  () => [...io.eachLine(false, readInput2)],
  () => [...formats.eachRow(true, readInput3)],
  () => $pair<bigint>(...io.give("$pair", { read: readPair, read2: readPair2 })),
  () => $counting<int>(7, ...io.give("$counting", { read: readCounting })),
  () => { try { return eval("$pair")(); } catch (error) { return /not expanded/.test(String(error)); } },
  () => read(io.parser<[int, string]>({ fields: () => [io.int("[0]"), io.word("[1]")] as [number, string] })),
  () => readInput4(),
  () => readInput5(),
  () => ([formats.radix(16, "[0]"), formats.decimal(2, "[1]"), formats.digits("[2]")] as [hex, Decimal<2>, Digits]),
  () => readTag(),
  () => (io.beginLine(), io.wholeField(), io.endLine<"a b" | "c">(io.choice(["a b", "c"]))),
  () => (io.beginLine(), io.wholeField(), io.endLine<int | string>(io.isInt() ? io.int() : io.text())),
  () => readInput6(),
  () => readInput7(),
  () => readInput8(),
  () => readInput9(count()),
  () => readInput10(),
  () => readInput11(),
  () => readInput12(),
  () => readInput13(),
  () => readInput14(),
  () => { const Int32Array = 1; return io.intArray(new io.globals.Int32Array(0), -2147483648, 2147483647, Int32Array) as globalThis.Int32Array; },
  () => readInput15(count() + 1),
  () => readInput16(),
  () => (io.beginData(), io.endLine<[int, int?]>(io.dropMissing<[number, number?]>(1, [io.int("[0]"), io.more() ? io.int("[1]") : undefined]))),
  () => readInput17(),
  () => readInput18(),
  () => readInput19(),
  () => readInput20(),
  () => readInput21(),
  () => readInput22(),
  () => readInput23(),
  () => readInput24(),
  () => readInput25(),
  () => readInput26(),
  () => readInput27(),
  () => readInput28(),
  () => readInput29(),
  () => (io.beginData(), io.endLine<{ op: "on" | "turn off"; n: number }>({ op: formats.choiceBefore(["on", "turn off"], " ", "op"), n: io.int("n") })),
  () => readInput30(),
  () => readInput31(),
  () => readInput32(),
  () => (io.beginData(), io.endLine<"none" | [string, int]>(io.tryLastChoice(["none"]) ?? [io.word("[0]"), io.int("[1]")])),
  () => readInput33(),
  () => readInput34(),
  () => readInput35(),
  () => readInput36(),
  () => readInput37(),
  () => readInput38(),
];

function readInput(count: number): int[] {
  io.beginItems(count < 1);
  return io.endLine(io.ints(count));
}

function readInt2(): int[] {
  const int: number[] = io.room(1);
  let i = 0;
  try {
    for (; i < 1; i++) {
      io.beginData();
      int[io.slot(i, 1)] = io.endLine(io.int());
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return int;
}

function readInput2(): Csv<[int, int?]> {
  return io.endLine(formats.csv(",", (): [number, number?] => {
    formats.beginCell("[0]");
    const element0 = io.endPiece(io.int("[0]"));
    formats.beginOptionalCell("[1]");
    const element1 = io.endPiece(io.more() ? io.int("[1]") : undefined);
    return io.dropMissing<[number, number?]>(1, [element0, element1]);
  }));
}

function readInput3(): Matches<int> {
  const line = formats.search();
  const items: number[] = [];
  let i = 0;
  try {
    for (; line.next(() => line.number(10)); i++) {
      line.beginField();
      items[io.slot(i)] = io.endPiece(io.int());
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return io.endLine(items);
}

function readPair(): bigint {
  return io.bigint();
}

function readPair2(): bigint {
  return io.bigint();
}

function readCounting(): number {
  return io.int();
}

function readInput4(): [int, u8, Index1, number, f64, bigint, i64, u64, boolean] {
  return [io.int("[0]"), io.intIn(0, 255, "[1]"), io.index1("[2]"), io.number("[3]"), io.f64("[4]"), io.bigint("[5]"), io.i64("[6]"), io.u64("[7]"), io.boolean("[8]")];
}

function readInput5(): [char, string, Chars, Bytes, Tag, Line] {
  const element0 = io.char("[0]");
  const element1 = io.word("[1]");
  const element2 = io.chars("[2]");
  const element3 = io.bytes("[3]");
  const element4: Tag = io.custom(Tag, "Tag", "[4]");
  io.beginData(true, "[5]");
  const element5 = io.endLine(io.restOfLine("[5]"));
  return [element0, element1, element2, element3, element4, element5];
}

function readTag(): Tag {
  io.beginLine();
  io.wholeField();
  return io.endLine(io.custom(Tag, "Tag"));
}

function readInput6(): (int | number | f64 | bigint | boolean | char | "up")[] {
  const items: ("up" | number | number | number | bigint | boolean | string)[] = [];
  let i = 0;
  try {
    for (; io.more(); i++) {
      items[io.slot(i)] = io.tryChoice(["up"]) ?? (io.isInt() ? io.int() : io.isNumber() ? io.number() : io.isF64() ? io.f64() : io.isBigint() ? io.bigint() : io.isBoolean() ? io.boolean() : io.isChar() ? io.char() : io.mismatch(["\"up\"", "an integer", "a number", "yes or no", "one character"]));
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return items;
}

function readInput7(): (i64 | char)[] {
  const items: (bigint | string)[] = [];
  let i = 0;
  try {
    for (; io.more(); i++) {
      items[io.slot(i)] = io.isBigint("i64") ? io.i64() : io.isChar() ? io.char() : io.mismatch(["a signed 64-bit integer", "one character"]);
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return items;
}

function readInput8(): [f64 | char, Decimal<1> | char, hex | char, Digits | char] {
  return [io.isF64() ? io.f64("[0]") : io.isChar() ? io.char("[0]") : io.mismatch(["a number", "one character"], "[0]"), formats.isDecimal(1) ? formats.decimal(1, "[1]") : io.isChar() ? io.char("[1]") : io.mismatch(["a decimal", "one character"], "[1]"), formats.isRadix(16) ? formats.radix(16, "[2]") : io.isChar() ? io.char("[2]") : io.mismatch(["an integer in base 16", "one character"], "[2]"), formats.isDigits() ? formats.digits("[3]") : io.isChar() ? io.char("[3]") : io.mismatch(["digits", "one character"], "[3]")];
}

function readInput9(count3: number): [int[], u8[], number[], string[]] {
  return [io.ints(1, "[0]"), io.intsIn(0, 255, 1, "[1]"), io.numbers(count3, "[2]"), io.words(1, "[3]")];
}

function readInput10(): [Int32Array, Float64Array, Float32Array, BigInt64Array, BigUint64Array] {
  const element0 = io.intArray(new io.globals.Int32Array(0), -2147483648, 2147483647, 1, "[0]");
  const element1 = io.numberArray(new Float64Array(0), 1, "[1]");
  const items: number[] = io.room(1);
  let i = 0;
  try {
    for (; i < 1; i++) items[io.slot(i, 1)] = io.float(Float32Array);
  } catch (error) {
    throw io.within(error, "[2]", i);
  }
  const element2 = new Float32Array(items);
  const element3 = io.i64Array(new BigInt64Array(0), 1, "[3]");
  const element4 = io.u64Array(new BigUint64Array(0), 1, "[4]");
  return [element0, element1, element2, element3, element4];
}

function readInput11(): Vec<[int, char], 2> {
  const items: [number, string][] = io.room(2);
  let i = 0;
  try {
    for (; i < 2; i++) items[io.slot(i, 2)] = [io.int("[0]"), io.char("[1]")];
  } catch (error) {
    throw io.within(error, "", i);
  }
  return items;
}

function readInput12(): { n: int; a: Vec<[int], "n/2">; b: Counted<int> } {
  const n = io.int("n");
  const aCount = io.count(io.divide(n, 2), "a");
  const a: [number][] = io.room(aCount);
  let i = 0;
  try {
    for (; i < aCount; i++) a[io.slot(i, aCount)] = [io.int("[0]")];
  } catch (error) {
    throw io.within(error, "a", i);
  }
  const b = io.ints(io.readCount("b"), "b");
  return { n, a, b };
}

function readInput13(): { n: int; a: Vec<int, "n">[] } {
  const n = io.int("n");
  if (n < 1) io.expectEnd();
  const a: number[][] = [];
  let i = 0;
  try {
    for (; io.more(); i++) a[io.slot(i)] = io.ints(n);
  } catch (error) {
    throw io.within(error, "a", i);
  }
  return { n, a };
}

function readInput14(): [Set<int>, Map<string, int>] {
  const element0 = io.setOf(io.ints(2, "[0]"), "[0]");
  const items: [string, number][] = io.room(1);
  let i = 0;
  try {
    for (; i < 1; i++) items[io.slot(i, 1)] = [io.word("key"), io.int("value")];
  } catch (error) {
    throw io.within(error, "[1]", i);
  }
  const element1 = io.mapOf(items, "[1]");
  return [element0, element1];
}

function readInput15(count: number): Columns<[Int32Array]> {
  const itemsCount = io.count(count);
  let column0 = new io.globals.Int32Array(0);
  let row = 0;
  try {
    for (; row < itemsCount; row = io.scanRows([column0], row + 1)) {
      if (row === column0.length) {
        column0 = io.grow(column0, itemsCount);
      }
      column0[row] = io.intIn(-2147483648, 2147483647, "[0]");
    }
  } catch (error) {
    throw io.within(error, "", row);
  }
  return [column0];
}

function readInput16(): Columns<{ a: Int32Array; b: string[] }> {
  let a = new io.globals.Int32Array(0);
  const b: string[] = [];
  let row = 0;
  try {
    for (; io.more(); row++) {
      if (row === a.length) {
        a = io.grow(a);
      }
      a[row] = io.intIn(-2147483648, 2147483647, "a");
      b[io.slot(row)] = io.word("b");
    }
  } catch (error) {
    throw io.within(error, "", row);
  }
  return { a: a.slice(0, row), b };
}

function readInput17(): [Until<int, 0>, Until<Row<[int, int]>, "END">, Split<Until<int, 0>, ",">] {
  const element0: number[] = [];
  let i = 0;
  try {
    for (; !formats.takeSentinel([0]); i++) element0[io.slot(i)] = io.int();
  } catch (error) {
    throw io.within(error, "[0]", i);
  }
  const element1: [number, number][] = [];
  let j = 0;
  try {
    for (; !formats.takeSentinelLine(["END"], false); j++) {
      io.beginData();
      element1[io.slot(j)] = io.endLine([io.int("[0]"), io.int("[1]")]);
    }
  } catch (error) {
    throw io.within(error, "[1]", j);
  }
  io.beginData(false, "[2]");
  io.beginSplit(",");
  const element2: number[] = [];
  let k = 0;
  try {
    for (; !formats.takeSentinelPiece([0]); k++) {
      io.beginPiece();
      element2[io.slot(k)] = io.endPiece(io.int());
    }
  } catch (error) {
    throw io.within(error, "[2]", k);
  }
  const element22 = io.endLine(io.endSplit(element2));
  return [element0, element1, element22];
}

function readInput18(): [Block<Row<int[]>[]>, Line[]] {
  const element02 = formats.block((): number[][] => {
    const element0: number[][] = [];
    let i = 0;
    try {
      for (; formats.hasRow(true); i++) {
        io.beginData(true);
        element0[io.slot(i)] = io.endLine(io.ints("rest"));
      }
    } catch (error) {
      throw io.within(error, "[0]", i);
    }
    return element0;
  }, "[0]");
  const element1: string[] = [];
  let j = 0;
  try {
    for (; io.hasData(true); j++) {
      io.beginData(true);
      element1[io.slot(j)] = io.endLine(io.restOfLine());
    }
  } catch (error) {
    throw io.within(error, "[1]", j);
  }
  return [element02, element1];
}

function readInput19(): Line[] {
  const items: string[] = [];
  let i = 0;
  try {
    for (; io.hasData(true); i++) {
      io.beginData(true);
      items[io.slot(i)] = io.endLine(io.restOfLine());
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return items;
}

function readInput20(): Split<[int, int?], ","> {
  io.beginData();
  io.beginSplit(",");
  io.beginPiece("[0]");
  const element0 = io.endPiece(io.int("[0]"));
  io.beginOptionalPiece("[1]");
  const element1 = io.endPiece(io.more() ? io.int("[1]") : undefined);
  return io.endLine(io.endSplit(io.dropMissing<[number, number?]>(1, [element0, element1])));
}

function readInput21(): Split<int[], ","> {
  io.beginData(true);
  io.beginSplit(",");
  const value: number[] = [];
  let i = 0;
  try {
    for (; io.morePieces(); i++) {
      io.beginPiece();
      value[io.slot(i)] = io.endPiece(io.int());
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return io.endLine(io.endSplit(value));
}

function readInput22(): Split<string[], "	"> | undefined {
  io.beginData(true);
  let value2: string[] | undefined;
  if (io.moreOrTab()) {
    io.beginSplit("\t");
    const value: string[] = [];
    let i = 0;
    try {
      for (; io.morePieces(); i++) {
        io.beginPiece();
        value[io.slot(i)] = io.endPiece(io.restOfLine());
      }
    } catch (error) {
      throw io.within(error, "", i);
    }
    value2 = io.endSplit(value);
  }
  return io.endLine(value2);
}

function readInput23(): Csv<[int, number, boolean, u8, string, int | string, string?]> {
  io.beginData();
  return io.endLine(formats.csv(",", (): [number, number, boolean, number, string, number | string, string?] => {
    formats.beginCell("[0]");
    const element0 = io.endPiece(io.int("[0]"));
    formats.beginCell("[1]");
    const element1 = io.endPiece(io.number("[1]"));
    formats.beginCell("[2]");
    const element2 = io.endPiece(io.boolean("[2]"));
    formats.beginCell("[3]");
    const element3 = io.endPiece(io.intIn(0, 255, "[3]"));
    const element4 = formats.cell("[4]");
    let element5: number | string;
    if (formats.isTextCell()) {
      element5 = formats.cell("[5]");
    } else {
      formats.beginCell("[5]");
      io.wholeField();
      element5 = io.endPiece(io.isInt() ? io.int("[5]") : io.restOfLine("[5]"));
    }
    const element6 = formats.optionalCell("[6]");
    return io.dropMissing<[number, number, boolean, number, string, number | string, string?]>(6, [element0, element1, element2, element3, element4, element5, element6]);
  }));
}

function readInput24(): Csv<[int, 'a']> | Csv<[int, 'b', int]> {
  io.beginData();
  formats.holdRecord(",");
  return io.endLine(formats.oneOf<[number, "a"] | [number, "b", number]>([
    {
      literal: 1,
      read: (): [number, "a"] => formats.csv(",", (): [number, "a"] => {
        formats.beginCell("[0]");
        const element0 = io.endPiece(io.int("[0]"));
        formats.beginCell("[1]");
        const element1: "a" = io.endPiece(io.choice(["a"], "[1]"));
        return [element0, element1];
      }),
    },
    {
      literal: 1,
      read: (): [number, "b", number] => formats.csv(",", (): [number, "b", number] => {
        formats.beginCell("[0]");
        const element02 = io.endPiece(io.int("[0]"));
        formats.beginCell("[1]");
        const element12: "b" = io.endPiece(io.choice(["b"], "[1]"));
        formats.beginCell("[2]");
        const element2 = io.endPiece(io.int("[2]"));
        return [element02, element12, element2];
      }),
    },
  ]));
}

function readInput25(): [char, int, number, string, int[], string[]] {
  io.beginData();
  io.beginWord(":", "[0]");
  const element0 = io.endPiece(io.char("[0]"));
  io.expect(":");
  io.beginNumber(":", "[1]");
  const element1 = io.endPiece(io.int("[1]"));
  io.expect(":");
  const element2 = io.number("[2]");
  io.expect(" k=");
  const element3 = io.word("[3]");
  io.beginNumbers("; ", "[4]");
  const element4 = io.endPiece(io.ints("rest", "[4]"));
  io.expect(";");
  io.beginPhrase("| ", "[5]");
  const element5 = io.endPiece(io.words("rest", "[5]"));
  io.expect("| ");
  return io.endLine([element0, element1, element2, element3, element4, element5]);
}

function readInput26(): [int, Format<"{}|", [int[]]>] {
  const element02 = io.int("[0]");
  io.skipBlanks();
  io.beginNumbers("| ", "[1][0]");
  const element0 = io.endPiece(io.ints("rest", "[1][0]"));
  io.expect("| ");
  const element1: [number[]] = [element0];
  return [element02, element1];
}

function readInput27(): Matches<int | "a"> {
  io.beginData(true);
  const line = formats.search();
  const items: ("a" | number)[] = [];
  let i = 0;
  try {
    for (; line.next(
      () => line.literal(["a"]),
      () => line.number(10),
    ); i++) {
      let item: "a" | number;
      if (line.found === 0) {
        line.beginField();
        item = io.endPiece(io.choice(["a"]));
      } else {
        line.beginField();
        item = io.endPiece(io.int());
      }
      items[io.slot(i)] = item;
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return io.endLine(items);
}

function readInput28(): { x: number } {
  io.beginData();
  io.expect(" is ");
  io.beginDecimal(".", "x");
  const x = io.endPiece(io.number("x"));
  io.expect(". ");
  return io.endLine({ x });
}

function readInput29(): Format<"{c:char}{n:int}"> {
  formats.beginTouching("char", "c");
  const c = io.endPiece(io.char("c"));
  formats.expectTouch();
  const n = io.int("n");
  return { c, n };
}

function readInput30(): Format<"{a:int:2} {b:int:2}"> {
  formats.findColumns();
  formats.beginWidth(2, false, "a");
  const a = io.endPiece(io.int("a"));
  formats.expectBlanks(1);
  formats.beginWidth(2, true, "b");
  const b = io.endPiece(io.int("b"));
  return { a, b };
}

function readInput31(): (Format<"L{n:int}"> | "Left" | ["go", int])[] {
  const items: ({ n: number } | "Left" | ["go", number])[] = [];
  let i = 0;
  try {
    for (; io.more(); i++) {
      let item: { n: number } | "Left" | ["go", number];
      if (io.startsWith("L") && io.peekChoice(["Left"]) === undefined) {
        io.expect(" L");
        item = { n: io.int("n") };
      } else {
        switch (io.tryChoice(["Left", "go"])) {
          case "Left":
            item = "Left";
            break;
          case "go":
            item = ["go", io.int("[1]")];
            break;
          default:
            item = io.mismatch(["\"L\"", "\"Left\"", "\"go\""]);
        }
      }
      items[io.slot(i)] = item;
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return items;
}

function readInput32(): Split<["a", int], ","> | Split<["b", char], ","> {
  io.beginData();
  let value: ["a", number] | ["b", string];
  switch (io.peekChoice(["a", "b"], ",")) {
    case "a": {
      io.beginSplit(",");
      io.beginPiece("[0]");
      const element0: "a" = io.endPiece(io.choice(["a"], "[0]"));
      io.beginPiece("[1]");
      const element1 = io.endPiece(io.int("[1]"));
      value = io.endSplit([element0, element1]);
      break;
    }
    case "b": {
      io.beginSplit(",");
      io.beginPiece("[0]");
      const element02: "b" = io.endPiece(io.choice(["b"], "[0]"));
      io.beginPiece("[1]");
      const element12 = io.endPiece(io.char("[1]"));
      value = io.endSplit([element02, element12]);
      break;
    }
    default:
      value = io.mismatch(["\"a\"", "\"b\""], "[0]");
  }
  return io.endLine(value);
}

function readInput33(): [int, "+" | "plus", int] | [int, string] {
  io.beginData();
  return io.endLine(formats.oneOf<[number, "+" | "plus", number] | [number, string]>([
    { read: (): [number, "+" | "plus", number] => [io.int("[0]"), formats.countLiteral(io.choice(["+", "plus"], "[1]")), io.int("[2]")] },
    { literal: 0, read: (): [number, string] => [io.int("[0]"), io.word("[1]")] },
  ]));
}

function readInput34(): Matches<Format<"<{a:int}{b:char}{c:'x'|'y'} {d:string},{e:Line}>">> {
  io.beginData(true);
  const line = formats.search();
  const items: { a: number; b: string; c: "x" | "y"; d: string; e: string }[] = [];
  let i = 0;
  try {
    for (; line.next(() => line.text("<") && line.number(10) && line.char() && line.literal(["x", "y"], " ") && line.text(" ") && line.word(",") && line.text(",") && line.phrase(">") && line.text(">")); i++) {
      line.beginField();
      const a = io.endPiece(io.int("a"));
      line.beginField();
      const b = io.endPiece(io.char("b"));
      line.beginField();
      const c: "x" | "y" = io.endPiece(io.choice(["x", "y"], "c"));
      line.beginField();
      const d = io.endPiece(io.restOfLine("d"));
      line.beginField();
      const e = io.endPiece(io.restOfLine("e"));
      items[io.slot(i)] = { a, b, c, d, e };
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return io.endLine(items);
}

function readInput35(): Matches<Format<"{n:int:2}">> {
  io.beginData(true);
  const line = formats.search();
  const items: { n: number }[] = [];
  let i = 0;
  try {
    for (; line.next(() => line.width(0, 2, 10)); i++) {
      line.beginField();
      items[io.slot(i)] = { n: io.endPiece(io.int("n")) };
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return io.endLine(items);
}

function readInput36(): Matches<Format<"{k:string} = {n:int}">> {
  io.beginData(true);
  const line = formats.search();
  const items: { k: string; n: number }[] = [];
  let i = 0;
  try {
    for (; line.next(() => line.word() && line.text(" =") && line.number(10)); i++) {
      line.beginField();
      const k = io.endPiece(io.restOfLine("k"));
      line.beginField();
      const n = io.endPiece(io.int("n"));
      items[io.slot(i)] = { k, n };
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return io.endLine(items);
}

function readInput37(): Json<{ a: int; b: number; c: f64; d: char; e: boolean; f: unknown; g: "x" | null; h: string[]; constructor: int }> {
  io.beginData();
  return io.endLine(formats.json((json) => formats.checkObject(json)
    ?? formats.atKey("g", formats.checkLiteral(json.g, ["x", null]))
    ?? formats.atKey("a", formats.checkInt(json.a))
    ?? formats.atKey("b", formats.checkNumber(json.b))
    ?? formats.atKey("c", formats.checkF64(json.c))
    ?? formats.atKey("d", formats.checkChar(json.d))
    ?? formats.atKey("e", formats.checkBoolean(json.e))
    ?? formats.atKey("f", formats.checkPresent(json.f))
    ?? formats.atKey("h", formats.checkArray(json.h)
      ?? formats.checkItems(json.h, formats.checkString))
    ?? formats.atKey("constructor", formats.checkInt(formats.ownValue(json, "constructor")))));
}

function readInput38(): Json<Record<string, Nested>> {
  io.beginData();
  const checkValue: formats.Check = formats.checkOnce((json) => formats.checkArray(json, 2, 2)
    ?? formats.atKey(0, formats.checkEither(json[0], [checkValue, checkValue2, formats.checkInt]))
    ?? formats.atKey(1, formats.checkEither(json[1], [checkValue, checkValue2, formats.checkInt])));
  const checkValue2: formats.Check = formats.checkOnce((json) => formats.checkArray(json, 1, 1)
    ?? formats.atKey(0, formats.checkEither(json[0], [checkValue, checkValue2, formats.checkInt])));
  return io.endLine(formats.json((json) => formats.checkObject(json)
    ?? formats.checkValues(json, (json) => formats.checkEither(json, [checkValue, checkValue2, formats.checkInt]))));
}
