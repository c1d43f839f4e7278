// Floating-point numbers. `isNumber` and `isF64` test the next field without consuming it, so that
// a union can choose its alternative.
import { COMMA, ENDS_FIELD, POINT } from "../ascii.js";
import type { Field } from "../errors/path.js";
import { likelyFieldStart } from "../reader/fields.js";
import { advance } from "../reader/position.js";
import { reader } from "../reader/state.js";
import { settings } from "../settings.js";
import { decimalValue, failNumber, isInteger, numberLength, numericText } from "./numeric-text.js";
import { lastScan, scanPlainNumber } from "./plain-scalars.js";

/**
 * The fast path: reads a plain decimal that is short enough to be exact. Otherwise gives `NaN`, and
 * leaves the field.
 */
function fastDecimal(): number {
  const value = scanPlainNumber(likelyFieldStart(), settings.decimalComma ? COMMA : POINT);
  if (lastScan.end < 0 || ENDS_FIELD[reader.bytes[lastScan.end]] === 0) return NaN;
  reader.pos = lastScan.end;
  return value;
}

/** Gives a hint if the type cannot hold `value`, which was parsed from `text`. */
type RangeCheck = (value: number, text: string) => string | undefined;

function checkFinite(value: number): string | undefined {
  return Number.isFinite(value) ? undefined : "It is too large for a number.";
}

function checkExact(value: number, text: string): string | undefined {
  const isRounded = !Number.isSafeInteger(value) && isInteger(text);
  return isRounded ? "Integers past 2^53-1 need bigint, or f64 to round them." : checkFinite(value);
}

function exactDecimal(check: RangeCheck, field: Field): number {
  const length = numberLength(field);
  const text = numericText(length);
  const value = decimalValue(text);
  if (Number.isNaN(value)) failNumber(length, "a number", field);
  const hint = check(value, text);
  if (hint !== undefined) failNumber(length, "a number", field, hint);
  advance(length);
  return value;
}

/** A decimal. Refuses an integer that it would have to round. */
export function number(field?: Field): number {
  const value = fastDecimal();
  return Number.isNaN(value) ? exactDecimal(checkExact, field) : value;
}

/** A decimal. Rounds big integers. */
export function f64(field?: Field): number {
  const value = fastDecimal();
  return Number.isNaN(value) ? exactDecimal(checkFinite, field) : value;
}

/**
 * A decimal as the typed array `Type` stores it. Refuses one that overflows, and an integer that
 * would be rounded.
 */
export function float(Type: { of(value: number): ArrayLike<number> }, field?: Field): number {
  const written = exactDecimal((value, text) => {
    const stored = Type.of(value)[0];
    const fits = Number.isFinite(stored) && (stored === value || !isInteger(text));
    return fits ? checkExact(value, text) : "It does not fit in this typed array.";
  }, field);
  return Type.of(written)[0];
}

function isNextValid(check: RangeCheck): boolean {
  const text = numericText(numberLength(undefined));
  const value = decimalValue(text);
  return !Number.isNaN(value) && check(value, text) === undefined;
}

export function isNumber(): boolean {
  return isNextValid(checkExact);
}

export function isF64(): boolean {
  return isNextValid(checkFinite);
}
