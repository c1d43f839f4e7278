// `Digits`: a word as the array of its digits.
import { isDigit, ZERO } from "../ascii.js";
import { within, type Field } from "../errors/path.js";
import { Buffer } from "../node/index.js";
import { failField } from "../reader/fail.js";
import { fieldLength } from "../reader/fields.js";
import { advance } from "../reader/position.js";
import { reader } from "../reader/state.js";
import { ensureArrayFits } from "./growth.js";
import { numericText } from "./numeric-text.js";

/** The values of the bytes, or `undefined` if one is no digit. */
function digitValues(bytes: Uint8Array, start: number, length: number): number[] | undefined {
  const values = new Array<number>(length);
  for (let i = 0; i < length; i++) {
    const byte = bytes[start + i];
    if (!isDigit(byte)) return undefined;
    values[i] = byte - ZERO;
  }
  return values;
}

/** A word of decimal digits, as their values. */
export function digits(field?: Field): number[] {
  const length = fieldLength(field);
  try {
    ensureArrayFits(length);
  } catch (error) {
    throw within(error, field);
  }
  let values = digitValues(reader.bytes, reader.pos, length);
  if (!values) {
    const halfWidth = Buffer.from(numericText(length));
    values = digitValues(halfWidth, 0, halfWidth.length);
  }
  if (!values?.length) return failField(length, "only digits", field);
  advance(length);
  return values;
}

export function isDigits(): boolean {
  return /^\d+$/.test(numericText(fieldLength(undefined)));
}
