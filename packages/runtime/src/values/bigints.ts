// Integers as bigints. `isBigint` and `isBigintIn` test the next field without consuming it, so
// that a union can choose its alternative.
import type { Field } from "../errors/path.js";
import { advance } from "../reader/position.js";
import { failNumber, isInteger, numberLength, numericText } from "./numeric-text.js";
import { scanHalves } from "./scanners.js";

/** A range of 64 bits. Expanded code names one, since its target may have no bigint literals. */
export type Range = "i64" | "u64";

/** A bound is a `number` where a formula gives it. */
type Bound = bigint | number;

/** Both ends are included. `undefined` allows any integer. */
type Bounds = readonly [min: Bound, max: Bound] | undefined;

const RANGES: Record<Range, Bounds> = {
  i64: [-0x8000_0000_0000_0000n, 0x7fff_ffff_ffff_ffffn],
  u64: [0n, 0xffff_ffff_ffff_ffffn],
};

export function boundsOf(range: Range | undefined): Bounds {
  return range && RANGES[range];
}

export function isInBounds(value: bigint, bounds: Bounds): boolean {
  return !bounds || (value >= bounds[0] && value <= bounds[1]);
}

export function describeBounds(bounds: Bounds): string {
  return bounds ? `an integer from ${bounds[0]} to ${bounds[1]}` : "an integer";
}

/** The value of the next `length` bytes, if they are an integer within the bounds. */
function bigintValue(length: number, bounds: Bounds): bigint | undefined {
  const text = numericText(length);
  if (!isInteger(text)) return undefined;
  const value = BigInt(text);
  return isInBounds(value, bounds) ? value : undefined;
}

function exactBigint(bounds: Bounds, field: Field): bigint {
  const length = numberLength(field);
  const value = bigintValue(length, bounds);
  if (value === undefined) return failNumber(length, describeBounds(bounds), field);
  advance(length);
  return value;
}

/**
 * Just under 2^63. `scanHalves` checks its bounds on a rounded double, so an integer between this
 * and the true limit takes the exact path.
 */
export const SAFE_I64_BOUND = 9.22e18;

/** As `SAFE_I64_BOUND`, just under 2^64. */
export const SAFE_U64_BOUND = 1.844e19;

/**
 * Two views of the same 8 bytes. `scanHalves` writes `halves`, and reading `long[0]` then allocates
 * one bigint, where arithmetic would allocate several.
 */
const long = /* @__PURE__ */ new BigInt64Array(1);
const halves = /* @__PURE__ */ (() => new Int32Array(long.buffer))();

/** The last bounds of `bigintIn`, and doubles safely inside them, which compare far faster. */
const cached = { min: 0 as Bound, max: 0 as Bound, safeMin: 0, safeMax: 0 };

/** An integer from `min` to `max`. */
export function bigintIn(min: Bound, max: Bound, field?: Field): bigint {
  if (min !== cached.min || max !== cached.max) {
    // A formula may give an infinite bound, or `NaN`, which no value is within.
    const low = Math.max(Number(min), -SAFE_I64_BOUND);
    const high = Math.min(Number(max), SAFE_I64_BOUND);
    const isRange = low <= high;
    cached.min = min;
    cached.max = max;
    cached.safeMin = isRange ? low + Math.abs(low) * 1e-12 : Infinity;
    cached.safeMax = isRange ? high - Math.abs(high) * 1e-12 : -Infinity;
  }
  if (scanHalves(halves, 0, 1, cached.safeMin, cached.safeMax) === 1) return long[0];
  return exactBigint([min, max], field);
}

export function isBigintIn(min: Bound, max: Bound): boolean {
  return bigintValue(numberLength(undefined), [min, max]) !== undefined;
}

function readBigint(range: Range | undefined, field: Field): bigint {
  const safeMin = range === "u64" ? 0 : -SAFE_I64_BOUND;
  if (scanHalves(halves, 0, 1, safeMin, SAFE_I64_BOUND) === 1) return long[0];
  return exactBigint(boundsOf(range), field);
}

/** An integer of any size. */
export function bigint(field?: Field): bigint {
  return readBigint(undefined, field);
}

export function i64(field?: Field): bigint {
  return readBigint("i64", field);
}

export function u64(field?: Field): bigint {
  return readBigint("u64", field);
}

export function isBigint(range?: Range): boolean {
  return bigintValue(numberLength(undefined), boundsOf(range)) !== undefined;
}
