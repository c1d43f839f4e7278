// `Decimal<Places>`: a fixed-point number, as a bigint.
import type { Field } from "../errors/path.js";
import { advance } from "../reader/position.js";
import { decimalValue, failNumber, numberLength, numericText } from "./numeric-text.js";

/** The decimal times 10^`places`, if that is an integer. */
function unitsOf(text: string, places: number): bigint | undefined {
  if (Number.isNaN(decimalValue(text)) || /e/i.test(text)) return undefined;
  const [whole, fraction = ""] = text.split(/[.,]/);
  if (/[1-9]/.test(fraction.slice(places))) return undefined;
  const digits = whole.replace(/^[+-]?/, (sign) => `${sign}0`);
  return BigInt(digits + fraction.slice(0, places).padEnd(places, "0"));
}

/** An exact decimal, in units of its last place. */
export function decimal(places: number, field?: Field): bigint {
  const length = numberLength(field);
  const text = numericText(length);
  const units = unitsOf(text, places);
  if (units === undefined) {
    const expected = `a decimal with at most ${places} ${places === 1 ? "place" : "places"}`;
    const hint = /^[+-]?[\d.]+e[+-]?\d+$/i.test(text) ? "An exponent is not read." : undefined;
    return failNumber(length, expected, field, hint);
  }
  advance(length);
  return units;
}

export function isDecimal(places: number): boolean {
  return unitsOf(numericText(numberLength(undefined)), places) !== undefined;
}
