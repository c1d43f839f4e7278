// Finding the end of a number in text where no blank need follow it.
import { settings } from "../../settings.js";
import { digitValue, PREFIXES } from "../../values/radix.js";

/** The syntax of a number: the base of an integer, digits with no sign, or a decimal. */
export type Numeral = number | "digits" | "decimal";

/** Gives the end of the run of digits that starts at `at`. */
export type DigitsEnd = (text: string, at: number, base: number) => number;

export function isDigitAt(text: string, at: number, base: number): boolean {
  return digitValue(text.charCodeAt(at)) < base;
}

function plainDigitsEnd(text: string, at: number, base: number): number {
  while (isDigitAt(text, at, base)) at++;
  return at;
}

function signEnd(text: string, at: number): number {
  return text[at] === "-" || text[at] === "+" ? at + 1 : at;
}

/** The end of the number at `start` in half-width text, or `start` if there is none. */
export function numeralEnd(
  text: string,
  start: number,
  numeral: Numeral,
  digitsEnd: DigitsEnd = plainDigitsEnd,
): number {
  const base = typeof numeral === "number" ? numeral : 10;
  let first = numeral === "digits" ? start : signEnd(text, start);
  const hasPrefix =
    text[first] === "0" && text.slice(first, first + 2).toLowerCase() === PREFIXES[base];
  if (hasPrefix && isDigitAt(text, first + 2, base)) first += 2;
  let end = digitsEnd(text, first, base);
  if (numeral === "decimal") {
    const isPoint = text[end] === "." || (text[end] === "," && settings.decimalComma);
    if (isPoint && isDigitAt(text, end + 1, 10)) end = digitsEnd(text, end + 1, 10);
    const exponent = signEnd(text, end + 1);
    const hasExponent = end > first && (text[end] === "e" || text[end] === "E");
    if (hasExponent && isDigitAt(text, exponent, 10)) end = digitsEnd(text, exponent, 10);
  }
  return end > first ? end : start;
}
