// The exact rules for numbers, on text. A fast path must give the same result, or leave the field
// to these.
import { numberHint } from "../errors/hints.js";
import type { Field } from "../errors/path.js";
import { failField } from "../reader/fail.js";
import { fieldLength } from "../reader/fields.js";
import { textAt } from "../reader/position.js";
import { reader } from "../reader/state.js";
import { settings } from "../settings.js";

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const POINT_BETWEEN_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

/**
 * As `fieldLength`. The limit is at least 64, so that no `maxLength` refuses what a fast path
 * accepts.
 */
export function numberLength(field: Field): number {
  return fieldLength(field, Math.max(settings.maxLength, 64));
}

/** The text with full-width characters and U+2212 in their ASCII forms. */
export function toHalfWidth(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\u2212/g, "-");
}

/** The next `length` bytes as half-width text. */
export function numericText(length: number): string {
  const text = textAt(reader.pos, length);
  return text.length === length ? text : toHalfWidth(text);
}

export function isInteger(text: string): boolean {
  return INTEGER.test(text);
}

/** The value of a decimal, or `NaN` if the text is not one. */
export function decimalValue(text: string): number {
  if (settings.decimalComma) {
    if (POINT_BETWEEN_THOUSANDS.test(text)) return NaN;
    text = text.replace(",", ".");
  }
  return DECIMAL.test(text) ? Number(text) : NaN;
}

export function failNumber(length: number, expected: string, field: Field, hint?: string): never {
  return failField(length, expected, field, hint ?? numberHint(numericText(length)));
}
