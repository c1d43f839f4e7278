// Frozen by `npm run freeze` from release 0.1.0, at 99d95dd. It must stay as it is.
import { InputError, attempt, configure, flush, input, inputln, isEof, p, parse, print, println, read, readBigInt, readInt, readNumber, readParse, readWord, withInput, type Columns, type Counted, type Split, type Vec, type Format, type ReadAs, type Between, type Bytes, type char, type Chars, type f64, type i16, type i32, type i64, type i8, type Index1, type int, type Line, type u16, type u32, type u64, type u8, type Parser } from "inputln";
import * as io from "inputln/primitives";
class Tag { constructor(readonly text: string) {} static parse(text: string): Tag { return new Tag(text); } }
type Nested = int | [Nested] | [Nested, Nested];
function count(): number { return 2; }
export const reads: (() => unknown)[] = [
  () => [(io.beginLine(""), io.endLine(io.int())), (io.promptLine(undefined), io.beginLine(), io.endLine(io.int())), io.tryBeginLine() ? io.endLine(io.int()) : undefined, io.tryBeginLine() ? io.endLine(io.int()) : undefined],
  () => io.ask("", { check: (n) => n > 0 }, () => io.endLine(io.int())),
  () => [(io.beginText("5"), io.endText(io.int())), readInput(count() - 2), (io.beginData(true), io.endLine<int[]>(io.ints("rest")))],
  () => { let text = ""; return [(text += io.rawLine(), io.lastRawLine()), (text += io.rawLine(), io.lastRawLine()), text]; },
  () => [readInt2(), ...io.eachLine(false, () => io.endLine<[int, char]>([io.int("[0]"), io.char("[1]")]))],
  () => { try { return eval("$pair")(); } catch (error) { return /not expanded/.test(String(error)); } },
  () => readInput2(),
  () => readInput3(),
  () => readTag(),
  () => (io.beginLine(), io.wholeField(), io.endLine<"a b" | "c">(io.choice(["a b", "c"]))),
  () => (io.beginLine(), io.wholeField(), io.endLine<int | string>(io.isInt() ? io.int() : io.text())),
  () => readInput4(),
  () => readInput5(),
  () => readInput6(count()),
  () => readInput7(),
  () => readInput8(),
  () => readInput9(),
  () => readInput10(),
  () => { const Int32Array = 1; return io.intArray(new io.globals.Int32Array(0), -2147483648, 2147483647, Int32Array) as globalThis.Int32Array; },
  () => readInput11(count() + 1),
  () => readInput12(),
  () => (io.beginData(), io.endLine<[int, int?]>(io.dropMissing<[number, number?]>(1, [io.int("[0]"), io.more() ? io.int("[1]") : undefined]))),
  () => readInput13(),
  () => readInput14(),
  () => readInput15(),
  () => readInput16(),
  () => readInput17(),
  () => readInput18(),
  () => readInput19(),
  () => readInput20(),
  () => readInput21(),
  () => (io.beginData(), io.endLine<"none" | [string, int]>(io.tryChoice(["none"]) ?? [io.word("[0]"), io.int("[1]")])),
];

function readInput(count: number): int[] {
  io.beginData(count < 1);
  return io.endLine(io.ints(count));
}

function readInt2(): int[] {
  const int: number[] = io.room(1);
  let i = 0;
  try {
    for (; i < 1; i++) {
      io.beginData();
      int[i] = io.endLine(io.int());
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return int;
}

function readInput2(): [int, u8, Index1, number, f64, bigint, i64, u64, boolean] {
  return [io.int("[0]"), io.intIn(0, 255, "[1]"), io.index1("[2]"), io.number("[3]"), io.f64("[4]"), io.bigint("[5]"), io.i64("[6]"), io.u64("[7]"), io.boolean("[8]")];
}

function readInput3(): [char, string, Chars, Bytes, Tag, Line] {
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

function readInput4(): (int | number | f64 | bigint | boolean | char | "up")[] {
  const items: ("up" | number | number | number | bigint | boolean | string)[] = [];
  let i = 0;
  try {
    for (; io.more(); i++) {
      items[i] = io.tryChoice(["up"]) ?? (io.isInt() ? io.int() : io.isNumber() ? io.number() : io.isF64() ? io.f64() : io.isBigint() ? io.bigint() : io.isBoolean() ? io.boolean() : io.isChar() ? io.char() : io.mismatch(["\"up\"", "an integer", "a number", "yes or no", "one character"]));
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return items;
}

function readInput5(): (i64 | char)[] {
  const items: (bigint | string)[] = [];
  let i = 0;
  try {
    for (; io.more(); i++) {
      items[i] = io.isBigint("i64") ? io.i64() : io.isChar() ? io.char() : io.mismatch(["a signed 64-bit integer", "one character"]);
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return items;
}

function readInput6(count3: number): [int[], u8[], number[], string[]] {
  return [io.ints(1, "[0]"), io.intsIn(0, 255, 1, "[1]"), io.numbers(count3, "[2]"), io.words(1, "[3]")];
}

function readInput7(): [Int32Array, Float64Array, Float32Array, BigInt64Array, BigUint64Array] {
  const element0 = io.intArray(new io.globals.Int32Array(0), -2147483648, 2147483647, 1, "[0]");
  const element1 = io.numberArray(new Float64Array(0), 1, "[1]");
  const items: number[] = io.room(1);
  let i = 0;
  try {
    for (; i < 1; i++) items[i] = io.float(Float32Array);
  } catch (error) {
    throw io.within(error, "[2]", i);
  }
  const element2 = new Float32Array(items);
  const element3 = io.i64Array(new BigInt64Array(0), 1, "[3]");
  const element4 = io.u64Array(new BigUint64Array(0), 1, "[4]");
  return [element0, element1, element2, element3, element4];
}

function readInput8(): Vec<[int, char], 2> {
  const items: [number, string][] = io.room(2);
  let i = 0;
  try {
    for (; i < 2; i++) items[i] = [io.int("[0]"), io.char("[1]")];
  } catch (error) {
    throw io.within(error, "", i);
  }
  return items;
}

function readInput9(): { n: int; a: Vec<int, "n">[] } {
  const n = io.int("n");
  if (n < 1) io.expectEnd();
  const a: number[][] = [];
  let i = 0;
  try {
    for (; io.more(); i++) a[i] = io.ints(n);
  } catch (error) {
    throw io.within(error, "a", i);
  }
  return { n, a };
}

function readInput10(): [Set<int>, Map<string, int>] {
  const element0 = new Set(io.ints(2, "[0]"));
  const items: [string, number][] = io.room(1);
  let i = 0;
  try {
    for (; i < 1; i++) items[i] = [io.word("key"), io.int("value")];
  } catch (error) {
    throw io.within(error, "[1]", i);
  }
  const element1 = new Map(items);
  return [element0, element1];
}

function readInput11(count: number): Columns<[Int32Array]> {
  const itemsCount = io.count(count);
  let column0 = new io.globals.Int32Array(0);
  let row = 0;
  try {
    for (; row < itemsCount; row++) {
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

function readInput12(): Columns<{ a: Int32Array; b: string[] }> {
  let a = new io.globals.Int32Array(0);
  const b: string[] = [];
  let row = 0;
  try {
    for (; io.more(); row++) {
      if (row === a.length) {
        a = io.grow(a);
      }
      a[row] = io.intIn(-2147483648, 2147483647, "a");
      b.push(io.word("b"));
    }
  } catch (error) {
    throw io.within(error, "", row);
  }
  return { a: a.slice(0, row), b };
}

function readInput13(): Line[] {
  const items: string[] = [];
  let i = 0;
  try {
    for (; io.hasLine(); i++) {
      io.beginData(true);
      items[i] = io.endLine(io.restOfLine());
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return items;
}

function readInput14(): Split<[int, int?], ","> {
  io.beginData();
  io.beginSplit(",");
  io.beginPiece("[0]");
  const element0 = io.endPiece(io.int("[0]"));
  io.beginOptionalPiece("[1]");
  const element1 = io.endPiece(io.more() ? io.int("[1]") : undefined);
  return io.endLine(io.endSplit(io.dropMissing<[number, number?]>(1, [element0, element1])));
}

function readInput15(): Split<int[], ","> {
  io.beginData(true);
  io.beginSplit(",");
  const value: number[] = [];
  let i = 0;
  try {
    for (; io.morePieces(); i++) {
      io.beginPiece();
      value[i] = io.endPiece(io.int());
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return io.endLine(io.endSplit(value));
}

function readInput16(): Split<string[], "	"> | undefined {
  io.beginData(true);
  let value2: string[] | undefined;
  if (io.more()) {
    io.beginSplit("\t");
    const value: string[] = [];
    let i = 0;
    try {
      for (; io.morePieces(); i++) {
        io.beginPiece();
        value[i] = io.endPiece(io.restOfLine());
      }
    } catch (error) {
      throw io.within(error, "", i);
    }
    value2 = io.endSplit(value);
  }
  return io.endLine(value2);
}

function readInput17(): [char, int, number, string, int[], string[]] {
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
  io.beginPhrase("|", "[5]");
  const element5 = io.endPiece(io.words("rest", "[5]"));
  io.expect("| ");
  return io.endLine([element0, element1, element2, element3, element4, element5]);
}

function readInput18(): [int, Format<"{}|", [int[]]>] {
  const element02 = io.int("[0]");
  io.skipBlanks();
  io.beginNumbers("|", "[1][0]");
  const element0 = io.endPiece(io.ints("rest", "[1][0]"));
  io.expect("| ");
  const element1: [number[]] = [element0];
  return [element02, element1];
}

function readInput19(): { x: number } {
  io.beginData();
  io.expect(" is ");
  io.beginNumber(".", "x");
  const x = io.endPiece(io.number("x"));
  io.expect(". ");
  return io.endLine({ x });
}

function readInput20(): (Format<"L{n:int}"> | "Left" | ["go", int])[] {
  const items: ({ n: number } | "Left" | ["go", number])[] = [];
  let i = 0;
  try {
    for (; io.more(); i++) {
      let item: { n: number } | "Left" | ["go", number];
      if (io.startsWith("L")) {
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
      items[i] = item;
    }
  } catch (error) {
    throw io.within(error, "", i);
  }
  return items;
}

function readInput21(): Split<["a", int], ","> | Split<["b", char], ","> {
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
