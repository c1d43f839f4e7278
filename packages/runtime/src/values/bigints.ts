import type { Field } from "../errors/path.js";
import { reader } from "../reader/state.js";
import { failNumber, isInteger, numberLength, numericText } from "./numeric-text.js";
import { scanHalves } from "./scanners.js";

/** A range of 64 bits. Expanded code names one, since its target may have no bigint literals. */
export type Range = "i64" | "u64";

function bounds(range: Range): [min: bigint, max: bigint] {
  return range === "i64" ? [-(2n ** 63n), 2n ** 63n - 1n] : [0n, 2n ** 64n - 1n];
}

export function isInRange(value: bigint, range: Range | undefined): boolean {
  if (range === undefined) return true;
  return value === (range === "i64" ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value));
}

export function describeRange(range: Range | undefined): string {
  return range ? `an integer from ${bounds(range).join(" to ")}` : "an integer";
}

function bigintValue(length: number, range: Range | undefined): bigint | undefined {
  const text = numericText(length);
  if (!isInteger(text)) return undefined;
  const value = BigInt(text);
  return isInRange(value, range) ? value : undefined;
}

/** The scanner sees only a rough value, so what is near the end of a range goes the exact way. */
export const SAFE_I64_BOUND = 9.22e18;

/** One bigint is made from here, and none on the way, as there would be from arithmetic. */
const long = /* @__PURE__ */ new BigInt64Array(1);
const halves = /* @__PURE__ */ (() => new Int32Array(long.buffer))();

/** A bound is a `number` where a formula gives it. */
type Bound = bigint | number;

export function isBigintIn(min: Bound, max: Bound): boolean {
  const value = bigintValue(numberLength(undefined), undefined);
  return value !== undefined && value >= min && value <= max;
}

/** The last bounds, and doubles that are surely within them: those compare far quicker. */
const surely = { min: 0 as Bound, max: 0 as Bound, least: 0, most: 0 };

/** An integer from `min` to `max`. */
export function bigintIn(min: Bound, max: Bound, field?: Field): bigint {
  if (min !== surely.min || max !== surely.max) {
    // A formula may give an infinite bound, or `NaN`, which no value is within.
    const [least, most] = [Math.max(Number(min), -SAFE_I64_BOUND), Math.min(Number(max), SAFE_I64_BOUND)];
    const isRange = least <= most;
    surely.min = min;
    surely.max = max;
    surely.least = isRange ? least + Math.abs(least) * 1e-12 : Infinity;
    surely.most = isRange ? most - Math.abs(most) * 1e-12 : -Infinity;
  }
  if (scanHalves(halves, 0, 1, surely.least, surely.most) === 1) return long[0];
  const length = numberLength(field);
  const value = bigintValue(length, undefined);
  if (value === undefined || !(value >= min && value <= max)) {
    return failNumber(length, `an integer from ${min} to ${max}`, field);
  }
  reader.pos += length;
  return value;
}

function readBigint(range: Range | undefined, field: Field): bigint {
  const least = range === "u64" ? 0 : -SAFE_I64_BOUND;
  return scanHalves(halves, 0, 1, least, SAFE_I64_BOUND) === 1 ? long[0] : exactBigint(range, field);
}

function exactBigint(range: Range | undefined, field: Field): bigint {
  const length = numberLength(field);
  const value = bigintValue(length, range);
  if (value === undefined) return failNumber(length, describeRange(range), field);
  reader.pos += length;
  return value;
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
  return bigintValue(numberLength(undefined), range) !== undefined;
}
