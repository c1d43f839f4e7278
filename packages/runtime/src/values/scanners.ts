// The scanners: hot loops that fill `items[from..to)` while the fields are in their usual spelling
// and whole in the buffer. Each returns the index at which it stopped, with the reader before the
// field that it declined. A scanner never fails: `readArray` gives that field to the scalar's own
// primitive. The loops repeat one another because the position stays in a local, and a helper could
// not return both a value and a position.
import { COMMA, CR, ENDS_FIELD, LF, MINUS, POINT, SPACE, ZERO } from "../ascii.js";
import { latin1Text } from "../reader/buffer.js";
import { reader } from "../reader/state.js";
import { settings } from "../settings.js";
import { areDigits, EXACT_DIGITS, POWERS_OF_TEN, sumDigits, ZEROS } from "./swar.js";
import { MAX_COPIED_SLICE } from "./text.js";

export type Scanner<A> = (items: A, from: number, to: number, min: number, max: number) => number;

/**
 * Counts the line end at `pos`, and returns the index after it. Returns `pos` if there is none that
 * may be crossed.
 */
export function crossLineEnd(pos: number): number {
  const { bytes } = reader;
  const last = bytes[pos] === CR ? pos + 1 : pos;
  if (reader.inLine || bytes[last] !== LF) return pos;
  reader.line++;
  return (reader.lineStart = last + 1);
}

/**
 * Moves the reader to `pos`, the end of the last field taken, or past a line end that was crossed
 * since.
 */
function stopAt(pos: number, index: number): number {
  reader.pos = Math.max(pos, reader.lineStart);
  return index;
}

export function scanInts(
  items: Record<number, number>,
  from: number,
  to: number,
  min: number,
  max: number,
): number {
  const { bytes, view } = reader;
  let committed = reader.pos;
  let byte = bytes[committed];
  for (; from < to; from++) {
    let pos = byte === SPACE ? committed + 1 : crossLineEnd(committed);
    const negative = +(bytes[pos] === MINUS);
    const start = (pos += negative);
    let value = 0;
    for (let four; areDigits((four = view.getInt32(pos, true) ^ ZEROS)); pos += 4) {
      value = value * 10000 + sumDigits(four);
    }
    for (; ((byte = bytes[pos]) - ZERO) >>> 0 < 10; pos++) value = value * 10 + (byte - ZERO);
    value = value * (1 - 2 * negative) + 0;
    if (
      (pos - start - 1) >>> 0 >= EXACT_DIGITS ||
      ENDS_FIELD[byte] === 0 ||
      value < min ||
      value > max
    ) {
      break;
    }
    items[from] = value;
    committed = pos;
  }
  return stopAt(committed, from);
}

export function scanDecimals(items: Record<number, number>, from: number, to: number): number {
  const { bytes, view } = reader;
  const point = settings.decimalComma ? COMMA : POINT;
  let committed = reader.pos;
  let byte = bytes[committed];
  for (; from < to; from++) {
    let pos = byte === SPACE ? committed + 1 : crossLineEnd(committed);
    const negative = +(bytes[pos] === MINUS);
    const start = (pos += negative);
    let value = 0;
    for (; ((byte = bytes[pos]) - ZERO) >>> 0 < 10; pos++) value = value * 10 + (byte - ZERO);
    let digits = pos - start;
    let places = 0;
    if (byte === point) {
      const fraction = ++pos;
      for (let four; areDigits((four = view.getInt32(pos, true) ^ ZEROS)); pos += 4) {
        value = value * 10000 + sumDigits(four);
      }
      for (; ((byte = bytes[pos]) - ZERO) >>> 0 < 10; pos++) value = value * 10 + (byte - ZERO);
      digits += places = pos - fraction;
    }
    if ((digits - 1) >>> 0 >= EXACT_DIGITS || ENDS_FIELD[byte] === 0) break;
    items[from] = (value / POWERS_OF_TEN[places]) * (1 - 2 * negative);
    committed = pos;
  }
  return stopAt(committed, from);
}

/** The index of the low half in a pair: 0 on a little-endian machine. */
const LOW_HALF = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[1])();

/**
 * Writes each 64-bit item as two 32-bit halves, so that no bigint is made. The low half is exact
 * because 32-bit arithmetic wraps. A double is within 2^12 of the value, which determines the high
 * half.
 */
export function scanHalves(
  halves: Int32Array,
  from: number,
  to: number,
  min: number,
  max: number,
): number {
  const { bytes, view } = reader;
  let committed = reader.pos;
  let byte = bytes[committed];
  for (; from < to; from++) {
    let pos = byte === SPACE ? committed + 1 : crossLineEnd(committed);
    const negative = +(bytes[pos] === MINUS);
    const start = (pos += negative);
    let low = 0;
    let approximate = 0;
    for (let four; areDigits((four = view.getInt32(pos, true) ^ ZEROS)); pos += 4) {
      const sum = sumDigits(four);
      low = (Math.imul(low, 10000) + sum) | 0;
      approximate = approximate * 10000 + sum;
    }
    for (; ((byte = bytes[pos]) - ZERO) >>> 0 < 10; pos++) {
      low = (Math.imul(low, 10) + byte - ZERO) | 0;
      approximate = approximate * 10 + (byte - ZERO);
    }
    low = Math.imul(low, 1 - 2 * negative);
    approximate *= 1 - 2 * negative;
    if (
      (pos - start - 1) >>> 0 >= 20 ||
      ENDS_FIELD[byte] === 0 ||
      approximate < min ||
      approximate > max
    ) {
      break;
    }
    halves[2 * from + LOW_HALF] = low;
    halves[2 * from + 1 - LOW_HALF] = Math.floor((approximate - (low >>> 0)) / 2 ** 32 + 0.5);
    committed = pos;
  }
  return stopAt(committed, from);
}

export function scanLongs(
  items: BigInt64Array | BigUint64Array,
  from: number,
  to: number,
  min: number,
  max: number,
): number {
  return scanHalves(new Int32Array(items.buffer), from, to, min, max);
}

export function scanWords(items: string[], from: number, to: number): number {
  const { bytes } = reader;
  const latin1 = latin1Text();
  const maxLength = latin1 === "" ? 0 : Math.min(MAX_COPIED_SLICE, settings.maxLength);
  let committed = reader.pos;
  let byte = bytes[committed];
  for (; from < to; from++) {
    const start = byte === SPACE ? committed + 1 : crossLineEnd(committed);
    let pos = start;
    while (((byte = bytes[pos]) - 0x21) >>> 0 < 0x5f) pos++;
    if ((pos - start - 1) >>> 0 >= maxLength || ENDS_FIELD[byte] === 0) break;
    items[from] = latin1.slice(start, pos);
    committed = pos;
  }
  return stopAt(committed, from);
}
