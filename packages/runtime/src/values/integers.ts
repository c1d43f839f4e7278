// Integers as numbers. A fast path scans the buffer's bytes. Whatever it declines goes to the
// exact path, which decodes the field and makes the errors.
import { ENDS_FIELD, LF, MINUS, SPACE } from "../ascii.js";
import type { Field } from "../errors/path.js";
import { advance } from "../reader/position.js";
import { reader } from "../reader/state.js";
import { failNumber, isInteger, numberLength, numericText } from "./numeric-text.js";
import { EXACT_DIGITS, HIGH_NIBBLES, SIXES, ZEROS } from "./swar.js";

export const MAX_SAFE = 9007199254740991;

const SCALES = /* @__PURE__ */ new Int32Array([1, 10, 100, 1000]);

/**
 * An integer from `min` to `max`. The fast path repeats the code of `likelyFieldStart` and of
 * swar.ts, since V8 inlines them only after a third of the time for a million rows. It also adds
 * the last digits with no branch on their number. Together these save a tenth of the time.
 */
export function intIn(min: number, max: number, field?: Field): number {
  const { bytes, view } = reader;
  let { pos } = reader;
  if (bytes[pos] === SPACE) pos++;
  else if (bytes[pos] === LF && !reader.inLine) {
    reader.line++;
    reader.lineStart = reader.pos = ++pos;
  }
  const negative = +(bytes[pos] === MINUS);
  const start = (pos += negative);
  let value = 0;
  let four, others;
  while (
    (others = (((four = view.getInt32(pos, true) ^ ZEROS) + SIXES) | four) & HIGH_NIBBLES) === 0
  ) {
    value = value * 10000 + (Math.imul((Math.imul(four, 2561) >>> 8) & 0x00ff00ff, 6553601) >>> 16);
    pos += 4;
  }
  const left = (31 - Math.clz32(others & -others)) >> 3;
  four = (four << (24 - 8 * left)) << 8;
  value =
    value * SCALES[left] + (Math.imul((Math.imul(four, 2561) >>> 8) & 0x00ff00ff, 6553601) >>> 16);
  pos += left;
  // Adding 0 turns -0 into 0.
  value = value * (1 - 2 * negative) + 0;
  if (
    (pos - start - 1) >>> 0 < EXACT_DIGITS &&
    ENDS_FIELD[bytes[pos]] === 1 &&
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

/** Reads an integer from 1, and returns it minus one. */
export function index1(field?: Field): number {
  return intIn(1, MAX_SAFE, field) - 1;
}

/** Reads an integer from 1 to `max`, and returns it minus one. */
export function index1To(max: number, field?: Field): number {
  return intIn(1, max, field) - 1;
}

function integerValue(length: number): number {
  const text = numericText(length);
  return isInteger(text) ? Number(text) + 0 : NaN;
}

/** Whether the next field is an integer from `min` to `max`. */
export function isInt(min = -MAX_SAFE, max = MAX_SAFE): boolean {
  const value = integerValue(numberLength(undefined));
  return value >= min && value <= max && Math.abs(value) <= MAX_SAFE;
}

function exactInt(min: number, max: number, field: Field): number {
  // A formula may give any bound.
  [min, max] = [Math.max(min, -MAX_SAFE), Math.min(max, MAX_SAFE)];
  const length = numberLength(field);
  const value = integerValue(length);
  if (value >= min && value <= max) {
    advance(length);
    return value;
  }
  const isUnsafe = max === MAX_SAFE && Math.abs(value) > MAX_SAFE;
  const from = min > -MAX_SAFE || isUnsafe ? ` from ${min}` : "";
  const to = max < MAX_SAFE || isUnsafe ? ` ${from ? "to" : "up to"} ${max}` : "";
  const hint = isUnsafe ? "To read it exactly, use bigint." : undefined;
  return failNumber(length, `an integer${from}${to}`, field, hint);
}
