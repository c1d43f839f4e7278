// Fast paths for one field or cell in its plainest spelling. Each parses at the index `at`, and
// records in `lastScan` where it stopped. If the field does not end there, the caller takes the
// exact path. A cell then needs no window, which halves the time for a row.
import { MINUS, ZERO } from "../ascii.js";
import { reader } from "../reader/state.js";
import { EXACT_DIGITS, POWERS_OF_TEN } from "./swar.js";

/**
 * The second result of a scan. `end` is -1 if the scan failed, and `places` counts the digits after
 * the point.
 */
export const lastScan = { end: 0, places: 0 };

export const NO_POINT = -1;

/** Parses digits after an optional minus. `point` is the byte that may start a fraction. */
export function scanPlainNumber(at: number, point: number): number {
  const { bytes } = reader;
  const negative = +(bytes[at] === MINUS);
  const start = (at += negative);
  let value = 0;
  let byte;
  for (; ((byte = bytes[at]) - ZERO) >>> 0 < 10; at++) value = value * 10 + (byte - ZERO);
  let digits = at - start;
  let places = 0;
  if (byte === point) {
    const fraction = ++at;
    for (; ((byte = bytes[at]) - ZERO) >>> 0 < 10; at++) value = value * 10 + (byte - ZERO);
    digits += places = at - fraction;
    value /= POWERS_OF_TEN[places];
  }
  lastScan.places = places;
  lastScan.end = (digits - 1) >>> 0 < EXACT_DIGITS ? at : -1;
  return negative ? -value : value;
}

/** "true" and "fals", as four bytes each. */
const TRUE = 0x65757274;
const FALSE = 0x736c6166;

export function scanPlainBoolean(at: number): boolean {
  const { bytes, view } = reader;
  const lowerCase = view.getInt32(at, true) | 0x20202020;
  const isFalse = lowerCase === FALSE && (bytes[at + 4] | 0x20) === 0x65;
  const length = lowerCase === TRUE ? 4 : isFalse ? 5 : +((bytes[at] | 1) === ZERO + 1);
  lastScan.end = length > 0 ? at + length : -1;
  return length === 4 || bytes[at] === ZERO + 1;
}
