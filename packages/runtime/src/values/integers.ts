import { SEPARATORS, MINUS, ZERO } from "../ascii.js";
import { likelyFieldStart } from "../reader/fields.js";
import type { Field } from "../errors/path.js";
import { reader } from "../reader/state.js";
import { areDigits, EXACT_DIGITS, sumDigits, ZEROS } from "./digits.js";
import { failNumber, isInteger, numberLength, numericText } from "./numeric-text.js";

export const MAX_SAFE = 9007199254740991;

/** An integer from `min` to `max`. */
export function intIn(min: number, max: number, field?: Field): number {
  const { bytes, view } = reader;
  let pos = likelyFieldStart();
  const negative = +(bytes[pos] === MINUS);
  const start = (pos += negative);
  let value = 0;
  for (let four; areDigits((four = view.getInt32(pos, true) ^ ZEROS)); pos += 4) {
    value = value * 10000 + sumDigits(four);
  }
  let byte;
  for (; ((byte = bytes[pos]) - ZERO) >>> 0 < 10; pos++) value = value * 10 + (byte - ZERO);
  // Adding 0 turns -0 into 0.
  value = value * (1 - 2 * negative) + 0;
  if (
    (pos - start - 1) >>> 0 < EXACT_DIGITS &&
    SEPARATORS[byte] === 1 &&
    value >= min &&
    value <= max
  ) {
    reader.pos = pos;
    return value;
  }
  return exactInt(min, max, field);
}

/** An integer in the safe range. */
export function int(field?: Field): number {
  return intIn(-MAX_SAFE, MAX_SAFE, field);
}

/** An integer from 1, less one. */
export function index1(field?: Field): number {
  return intIn(1, MAX_SAFE, field) - 1;
}

function integerValue(length: number): number {
  const text = numericText(length);
  return isInteger(text) ? Number(text) + 0 : NaN;
}

/** Whether the next field is an integer from `min` to `max`. */
export function isInt(min = -MAX_SAFE, max = MAX_SAFE): boolean {
  const value = integerValue(numberLength(undefined));
  return value >= min && value <= max;
}

function exactInt(min: number, max: number, field: Field): number {
  const length = numberLength(field);
  const value = integerValue(length);
  if (value >= min && value <= max) {
    reader.pos += length;
    return value;
  }
  const isUnsafe = max === MAX_SAFE && Math.abs(value) > MAX_SAFE;
  const from = min > -MAX_SAFE || isUnsafe ? ` from ${min}` : "";
  const to = max < MAX_SAFE || isUnsafe ? ` ${from ? "to" : "up to"} ${max}` : "";
  const hint = isUnsafe ? "To read it exactly, use bigint." : undefined;
  return failNumber(length, `an integer${from}${to}`, field, hint);
}
