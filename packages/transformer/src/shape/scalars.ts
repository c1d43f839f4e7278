// A scalar is a type that one call reads. Its record says what it means, and `traitsOf` derives the rest.
import type { Bound, Formula, Range } from "./formula.js";

export type Scalar =
  /** A safe integer. */
  | { readonly kind: "integer"; readonly range?: Range }
  | { readonly kind: "bigint"; readonly range?: Range | "i64" | "u64" }
  /** Written from 1, and given from 0. */
  | { readonly kind: "index1"; readonly max?: Bound }
  | { readonly kind: "radix"; readonly base: number }
  /** The number before the items of a `Counted`. */
  | { readonly kind: "count" }
  | { readonly kind: "number" }
  | { readonly kind: "f64" }
  /** A number that must fit a typed array of less precision. */
  | { readonly kind: "float"; readonly array: "Float16Array" | "Float32Array" }
  /** A decimal, given as a bigint that counts in its last place. */
  | { readonly kind: "fixedPoint"; readonly places: number }
  | { readonly kind: "digits" }
  | { readonly kind: "boolean" }
  | { readonly kind: "date" }
  | { readonly kind: "char" }
  /** A field of any characters. */
  | { readonly kind: "word"; readonly valueType: "string" | "string[]" | "Uint8Array" }
  | AlphabetWord
  /** The rest of the line or piece, which may be empty. */
  | { readonly kind: "line" }
  /** All of a `whole` region, which may not be empty. */
  | { readonly kind: "wholeText" };

/** A word of some characters only, so that any other character ends it. */
export interface AlphabetWord {
  readonly kind: "alphabetWord";
  readonly valueType: "string" | "string[]";
  readonly alphabet: string;
  readonly length?: Range;
}

export const MAX_DECIMAL_PLACES = 100;

/** Every scalar that has a name, by which a type or a pattern asks for it. */
export const SCALARS = {
  int: { kind: "integer" },
  number: { kind: "number" },
  f64: { kind: "f64" },
  i8: { kind: "integer", range: [-128, 127] },
  i16: { kind: "integer", range: [-32768, 32767] },
  i32: { kind: "integer", range: [-(2 ** 31), 2 ** 31 - 1] },
  u8: { kind: "integer", range: [0, 255] },
  u16: { kind: "integer", range: [0, 65535] },
  u32: { kind: "integer", range: [0, 2 ** 32 - 1] },
  Index1: { kind: "index1" },
  bigint: { kind: "bigint" },
  i64: { kind: "bigint", range: "i64" },
  u64: { kind: "bigint", range: "u64" },
  hex: { kind: "radix", base: 16 },
  bin: { kind: "radix", base: 2 },
  Digits: { kind: "digits" },
  boolean: { kind: "boolean" },
  Date: { kind: "date" },
  char: { kind: "char" },
  string: { kind: "word", valueType: "string" },
  Line: { kind: "line" },
  Chars: { kind: "word", valueType: "string[]" },
  Bytes: { kind: "word", valueType: "Uint8Array" },
} as const satisfies Record<string, Scalar>;

export function scalarNamed(name: string): Scalar | undefined {
  return Object.hasOwn(SCALARS, name) ? SCALARS[name as keyof typeof SCALARS] : undefined;
}

/** Whether the scalar is `int` or `bigint`, with no range. */
export function isUnboundedInteger(scalar: Scalar): boolean {
  return (scalar.kind === "integer" || scalar.kind === "bigint") && !scalar.range;
}

export function isPlainString(scalar: Scalar): boolean {
  return scalar.kind === "word" && scalar.valueType === "string";
}

/** The scalar with `change` applied to each formula among its bounds. */
export function mapFormulas(scalar: Scalar, change: (formula: Formula) => Formula): Scalar {
  const mapBound = (bound: Bound): Bound =>
    typeof bound === "object" ? { formula: change(bound.formula) } : bound;
  const mapRange = ([min, max]: Range): Range => [mapBound(min), mapBound(max)];
  if ("range" in scalar && typeof scalar.range === "object") {
    return { ...scalar, range: mapRange(scalar.range) };
  }
  if ("length" in scalar) return { ...scalar, length: mapRange(scalar.length) };
  return "max" in scalar ? { ...scalar, max: mapBound(scalar.max) } : scalar;
}

export function formulasOf(scalar: Scalar): Formula[] {
  const formulas: Formula[] = [];
  mapFormulas(scalar, (formula) => {
    formulas.push(formula);
    return formula;
  });
  return formulas;
}
