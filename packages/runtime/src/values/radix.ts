// Integers in other bases: `hex`, `bin` and `Radix`.
import type { Field } from "../errors/path.js";
import { advance } from "../reader/position.js";
import { failNumber, numberLength, numericText } from "./numeric-text.js";

export const PREFIXES: Partial<Record<number, string>> = { 2: "0b", 8: "0o", 16: "0x" };

const NAMES: Partial<Record<number, string>> = {
  2: "a binary integer",
  8: "an octal integer",
  16: "a hexadecimal integer",
};

/** The value of a digit or an ASCII letter; `Infinity` for any other character. */
export function digitValue(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  return (code | 0x20) >= 97 && (code | 0x20) <= 122 ? (code | 0x20) - 87 : Infinity;
}

/**
 * The value of an integer in that base, rounded past the safe range; `NaN` if the text is not one.
 */
export function radixValue(text: string, base: number): number {
  let at = text[0] === "-" || text[0] === "+" ? 1 : 0;
  if (text[at] === "0" && text.slice(at, at + 2).toLowerCase() === PREFIXES[base]) at += 2;
  let value = at < text.length ? 0 : NaN;
  for (; at < text.length; at++) {
    const digit = digitValue(text.charCodeAt(at));
    value = digit < base ? value * base + digit : NaN;
  }
  return text[0] === "-" ? 0 - value : value;
}

/** A safe integer in that base. */
export function radix(base: number, field?: Field): number {
  const length = numberLength(field);
  const value = radixValue(numericText(length), base);
  if (!Number.isSafeInteger(value)) {
    const hint = Number.isNaN(value) ? undefined : "It is past 2^53-1, and would be rounded.";
    failNumber(length, NAMES[base] ?? `an integer in base ${base}`, field, hint);
  }
  advance(length);
  return value;
}

export function isRadix(base: number): boolean {
  return Number.isSafeInteger(radixValue(numericText(numberLength(undefined)), base));
}
