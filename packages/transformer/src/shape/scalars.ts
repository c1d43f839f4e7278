import type * as formats from "#formats";
import type * as primitives from "#primitives";
import type * as retired from "#retired";
import { spellBound } from "./formula.js";
import type { Formula } from "./shape.js";

export type Primitive = Exclude<
  keyof typeof primitives | keyof typeof formats,
  keyof typeof retired
>;

/** A primitive with its first arguments. */
export type Call = readonly [Primitive, ...(Bound | string | { readonly global: string })[]];

/** An end of a range. A formula that is a constant is a number. */
export type Bound = number | bigint | { readonly formula: Formula };

/** The base of an integer; digits with no sign; or a decimal. */
export type Numeral = number | "digits" | "decimal";

/** A type that is read by one call. */
export interface Scalar {
  readonly type:
    "number" | "bigint" | "boolean" | "string" | "string[]" | "number[]" | "Uint8Array" | "Date";
  readonly read: Call;
  /** Reads a whole array of it, quicker than a loop would. */
  readonly readMany?: Call;
  /** For a number, how to find its end where no blank marks it. */
  readonly numeral?: Numeral;
  /** For a word of some characters only, which also tells its end. */
  readonly alphabet?: string;
  /** How a union tells whether the next field is one. A scalar without this takes any word. */
  readonly test?: { readonly call: Call; readonly rank: number; readonly expected: string };
}

/** The order in which a union tries its scalars. */
export const RANK = {
  range: 0,
  integer: 1,
  number: 2,
  f64: 3,
  long: 4,
  bigint: 5,
  decimal: 6,
  radix: 7,
  digits: 8,
  date: 9,
  boolean: 10,
  char: 11,
  word: 12,
};

export function integerRange(min: Bound, max: Bound): Scalar {
  const expected = `an integer from ${spellBound(min)} to ${spellBound(max)}`;
  return {
    type: "number",
    read: ["intIn", min, max],
    readMany: ["intsIn", min, max],
    numeral: 10,
    test: { call: ["isInt", min, max], rank: RANK.range, expected },
  };
}

export function inBase(base: number): Scalar {
  const expected = `an integer in base ${base}`;
  const test = { call: ["isRadix", base], rank: RANK.radix + base / 100, expected } as const;
  return { type: "number", read: ["radix", base], numeral: base, test };
}

export const MOST_PLACES = 100;

export function fixedPoint(places: number): Scalar {
  const rank = RANK.decimal + places / (MOST_PLACES + 1);
  const test = { call: ["isDecimal", places], rank, expected: "a decimal" } as const;
  return { type: "bigint", read: ["decimal", places], numeral: "decimal", test };
}

function tested(
  type: Scalar["type"],
  read: Primitive,
  call: Call,
  rank: number,
  expected: string,
  numeral?: Numeral,
): Scalar {
  return { type, read: [read], test: { call, rank, expected }, ...(numeral && { numeral }) };
}

/** Every scalar, by the name that a type or a pattern gives it. */
export const SCALARS = {
  int: {
    ...tested("number", "int", ["isInt"], RANK.integer, "an integer", 10),
    readMany: ["ints"],
  },
  number: {
    ...tested("number", "number", ["isNumber"], RANK.number, "a number", "decimal"),
    readMany: ["numbers"],
  },
  f64: tested("number", "f64", ["isF64"], RANK.f64, "a number", "decimal"),
  i8: integerRange(-128, 127),
  i16: integerRange(-32768, 32767),
  i32: integerRange(-(2 ** 31), 2 ** 31 - 1),
  u8: integerRange(0, 255),
  u16: integerRange(0, 65535),
  u32: integerRange(0, 2 ** 32 - 1),
  Index1: tested("number", "index1", ["isInt", 1], RANK.range, "an integer from 1", 10),
  bigint: tested("bigint", "bigint", ["isBigint"], RANK.bigint, "an integer", 10),
  i64: tested("bigint", "i64", ["isBigint", "i64"], RANK.long, "a signed 64-bit integer", 10),
  u64: tested("bigint", "u64", ["isBigint", "u64"], RANK.long, "an unsigned 64-bit integer", 10),
  hex: inBase(16),
  bin: inBase(2),
  Digits: tested("number[]", "digits", ["isDigits"], RANK.digits, "digits", "digits"),
  boolean: tested("boolean", "boolean", ["isBoolean"], RANK.boolean, "yes or no"),
  Date: tested("Date", "date", ["isDate"], RANK.date, "a date"),
  char: tested("string", "char", ["isChar"], RANK.char, "one character"),
  string: { type: "string", read: ["word"], readMany: ["words"] },
  Line: { type: "string", read: ["restOfLine"] },
  Chars: { type: "string[]", read: ["chars"] },
  Bytes: { type: "Uint8Array", read: ["bytes"] },
} satisfies Record<string, Scalar>;

export function scalarNamed(name: string): Scalar | undefined {
  return Object.hasOwn(SCALARS, name) ? SCALARS[name as keyof typeof SCALARS] : undefined;
}

/** A string that is all of a `whole` region. */
export const WHOLE_TEXT: Scalar = { type: "string", read: ["text"] };

/** The count before the items of a `Counted`. */
export const COUNT: Scalar = { type: "number", read: ["readCount"] };

interface TypedArray {
  readonly item: Scalar;
  /** Fills one directly. It takes an empty array before these arguments. */
  readonly fill?: Call;
}

function ofIntegers(item: Scalar): TypedArray {
  const [, ...range] = item.read;
  return { item, fill: ["intArray", ...range] };
}

function ofFloats(global: string): TypedArray {
  return { item: { type: "number", read: ["float", { global }] } };
}

export const TYPED_ARRAYS = {
  Int8Array: ofIntegers(SCALARS.i8),
  Int16Array: ofIntegers(SCALARS.i16),
  Int32Array: ofIntegers(SCALARS.i32),
  Uint8Array: ofIntegers(SCALARS.u8),
  Uint8ClampedArray: ofIntegers(SCALARS.u8),
  Uint16Array: ofIntegers(SCALARS.u16),
  Uint32Array: ofIntegers(SCALARS.u32),
  Float16Array: ofFloats("Float16Array"),
  Float32Array: ofFloats("Float32Array"),
  Float64Array: { item: SCALARS.number, fill: ["numberArray"] } as TypedArray,
  BigInt64Array: { item: SCALARS.i64, fill: ["i64Array"] } as TypedArray,
  BigUint64Array: { item: SCALARS.u64, fill: ["u64Array"] } as TypedArray,
};

export type TypedArrayName = keyof typeof TYPED_ARRAYS;

export function isTypedArrayName(name: string): name is TypedArrayName {
  return Object.hasOwn(TYPED_ARRAYS, name);
}
