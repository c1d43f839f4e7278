// The lengths of arrays, whether read from the input, computed by a formula or passed to a marker.
import type { Field } from "../errors/path.js";
import { fail } from "../reader/fail.js";
import { advance } from "../reader/position.js";
import { failNumber, isInteger, numberLength, numericText } from "./numeric-text.js";

export const MAX_COUNT = 2 ** 28;

const EXPECTED = "a count (an integer from 0)";

function failTooMany(field: Field, found: string | undefined, length = 0): never {
  return fail({
    kind: "limit",
    expected: `a count of at most ${MAX_COUNT} (2^28)`,
    field,
    found,
    length,
  });
}

/** Returns a count that was given or computed, and throws if it is not a valid one. */
export function count(value: number, field?: Field): number {
  if (Number.isInteger(value) && value >= 0) {
    return value <= MAX_COUNT ? value : failTooMany(field, String(value));
  }
  return fail({ expected: EXPECTED, field, found: String(value) });
}

/** Reads the next field as a count. */
export function readCount(field?: Field): number {
  const length = numberLength(field);
  const text = numericText(length);
  const value = isInteger(text) ? Number(text) + 0 : -1;
  if (value < 0) failNumber(length, EXPECTED, field);
  if (value > MAX_COUNT) failTooMany(field, undefined, length);
  advance(length);
  return value;
}
