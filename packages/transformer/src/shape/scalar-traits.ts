// All that follows from a scalar's meaning: its type, and the primitives that read and recognise it.
import type * as formats from "#formats";
import type * as primitives from "#primitives";
import type * as retired from "#retired";
import { spellBound, type Bound, type Range } from "./formula.js";
import { MAX_DECIMAL_PLACES, type AlphabetWord, type Scalar } from "./scalars.js";

/** A function of the runtime that the emitter may call. */
export type Primitive = Exclude<
  keyof typeof primitives | keyof typeof formats,
  keyof typeof retired
>;

/** A primitive with its first arguments. */
export type PrimitiveCall = readonly [
  Primitive,
  ...(Bound | string | { readonly global: string })[],
];

/** How a number is written: as an integer in this base, as digits with no sign, or as a decimal. */
export type Numeral = number | "digits" | "decimal";

export interface ScalarTraits {
  readonly valueType:
    "number" | "bigint" | "boolean" | "string" | "string[]" | "number[]" | "Uint8Array" | "Date";
  readonly read: PrimitiveCall;
  /** Reads a whole array of the scalar, quicker than a loop would. */
  readonly readMany?: PrimitiveCall;
  /** Tells where a number ends, if no blank follows it. */
  readonly numeral?: Numeral;
  /** How a union tells whether the next field is this scalar. With no test, any word is. */
  readonly test?: ScalarTest;
}

interface ScalarTest {
  readonly call: PrimitiveCall;
  /** A union tries the scalar with the lowest rank first. */
  readonly rank: number;
  /** What the union's error says was expected. */
  readonly expected: string;
}

const RANK = {
  range: 0,
  integer: 1,
  number: 2,
  f64: 3,
  long: 4,
  bigint: 5,
  fixedPoint: 6,
  radix: 7,
  digits: 8,
  date: 9,
  boolean: 10,
  char: 11,
  word: 12,
};

export function traitsOf(scalar: Scalar): ScalarTraits {
  switch (scalar.kind) {
    case "integer":
      return integerTraits(scalar.range);
    case "bigint":
      return bigintTraits(scalar.range);
    case "index1":
      return index1Traits(scalar.max);
    case "radix": {
      const { base } = scalar;
      const rank = RANK.radix + base / 100;
      const test = testOf(["isRadix", base], rank, `an integer in base ${base}`);
      return { valueType: "number", read: ["radix", base], numeral: base, test };
    }
    case "count":
      return { valueType: "number", read: ["readCount"] };
    case "number": {
      const test = testOf(["isNumber"], RANK.number, "a number");
      return {
        valueType: "number",
        read: ["number"],
        readMany: ["numbers"],
        numeral: "decimal",
        test,
      };
    }
    case "f64": {
      const test = testOf(["isF64"], RANK.f64, "a number");
      return { valueType: "number", read: ["f64"], numeral: "decimal", test };
    }
    case "float":
      return { valueType: "number", read: ["float", { global: scalar.array }] };
    case "fixedPoint": {
      const { places } = scalar;
      const rank = RANK.fixedPoint + places / (MAX_DECIMAL_PLACES + 1);
      const test = testOf(["isDecimal", places], rank, "a decimal");
      return { valueType: "bigint", read: ["decimal", places], numeral: "decimal", test };
    }
    case "digits": {
      const test = testOf(["isDigits"], RANK.digits, "digits");
      return { valueType: "number[]", read: ["digits"], numeral: "digits", test };
    }
    case "boolean": {
      const test = testOf(["isBoolean"], RANK.boolean, "yes or no");
      return { valueType: "boolean", read: ["boolean"], test };
    }
    case "date":
      return { valueType: "Date", read: ["date"], test: testOf(["isDate"], RANK.date, "a date") };
    case "char": {
      const test = testOf(["isChar"], RANK.char, "one character");
      return { valueType: "string", read: ["char"], test };
    }
    case "word": {
      const { valueType } = scalar;
      if (valueType === "string") return { valueType, read: ["word"], readMany: ["words"] };
      return { valueType, read: [valueType === "string[]" ? "chars" : "bytes"] };
    }
    case "alphabetWord":
      return alphabetWordTraits(scalar);
    case "line":
      return { valueType: "string", read: ["restOfLine"] };
    case "wholeText":
      return { valueType: "string", read: ["text"] };
  }
}

function testOf(call: PrimitiveCall, rank: number, expected: string): ScalarTest {
  return { call, rank, expected };
}

function describeRange([min, max]: Range): string {
  return `an integer from ${spellBound(min)} to ${spellBound(max)}`;
}

function rangeTest(range: Range): ScalarTest {
  return testOf(["isInt", ...range], RANK.range, describeRange(range));
}

function integerTraits(range: Range | undefined): ScalarTraits {
  return {
    valueType: "number",
    read: range ? ["intIn", ...range] : ["int"],
    readMany: range ? ["intsIn", ...range] : ["ints"],
    numeral: 10,
    test: range ? rangeTest(range) : testOf(["isInt"], RANK.integer, "an integer"),
  };
}

function index1Traits(max: Bound | undefined): ScalarTraits {
  return {
    valueType: "number",
    read: max === undefined ? ["index1"] : ["index1To", max],
    numeral: 10,
    test:
      max === undefined
        ? testOf(["isInt", 1], RANK.range, "an integer from 1")
        : rangeTest([1, max]),
  };
}

function bigintTraits(range: Range | "i64" | "u64" | undefined): ScalarTraits {
  const common = { valueType: "bigint", numeral: 10 } as const;
  if (!range) {
    return { ...common, read: ["bigint"], test: testOf(["isBigint"], RANK.bigint, "an integer") };
  }
  if (typeof range === "string") {
    const expected = `${range === "i64" ? "a signed" : "an unsigned"} 64-bit integer`;
    return { ...common, read: [range], test: testOf(["isBigint", range], RANK.long, expected) };
  }
  const test = testOf(["isBigintIn", ...range], RANK.long, describeRange(range));
  return { ...common, read: ["bigintIn", ...range], test };
}

function alphabetWordTraits({ valueType, alphabet, length }: AlphabetWord): ScalarTraits {
  const [anyLength, sized] =
    valueType === "string"
      ? (["wordOf", "sizedWord"] as const)
      : (["charsOf", "sizedChars"] as const);
  const count = length ? `${[...new Set(length.map(spellBound))].join(" to ")} ` : "";
  const expected = `a word of ${count}characters among ${JSON.stringify(alphabet)}`;
  return {
    valueType,
    read: length ? [sized, alphabet, ...length] : [anyLength, alphabet],
    test: testOf(["isWordOf", alphabet, ...(length ?? [])], RANK.word, expected),
  };
}
