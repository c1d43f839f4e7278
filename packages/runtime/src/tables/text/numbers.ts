// Numbers as they are displayed, such as `($1,234.50)`, and the values that such a text may have.
import type { Locale, Marks } from "./locale.js";

/** One way to read a displayed number. */
export interface Reading {
  /** The number as a program would write it, such as `-1234.50`. */
  readonly plain: string;
  /** The marks that the text has. Each is `""` if it has none. */
  readonly decimal: string;
  readonly group: string;
}

export interface DisplayedNumber {
  /** One reading, or two for a text such as `1,234`. */
  readonly readings: readonly Reading[];
  readonly currency: string;
  readonly isNegative: boolean;
  /** The text on either side of the digits and their marks. */
  readonly before: string;
  readonly after: string;
}

const EITHER_MARKS: readonly Marks[] = [
  { decimal: ".", group: "," },
  { decimal: ",", group: "." },
];

/** These stand between thousands in any locale, since no locale has one as its decimal mark. */
const SURE_GROUP_MARK = /^[\p{Zs}'’]$/u;

/** The point of a currency such as `kr.` or `Rs.` does not start the number. */
const PARTS = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:.*\d)?(?:\.$)?)(\D*)$/u;

/** Groups of three digits; or of two and then three, as in India. */
const GROUPED = /^[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3})*$|^[1-9]\d?(,)(?:\d\d,)+\d{3}$/;

/**
 * Where a sign, `S`, a currency, `C`, and parentheses may stand around the number, `N`. There is at
 * most one of each.
 */
const AFFIXES = /^(S?C?N|CSN|S?NC|C?NS|NSC|NCS|\(C?N\)|\(NC\)|C\(N\)|\(N\)C)$/;

/** Letters name the country of a sign, as in `R$` and `$US`. */
const CURRENCY_SIGN = /^([A-Z]{0,3}\p{Sc}|\p{Sc}[A-Z]{2,3})$/u;

let currencyCodes: readonly string[] | undefined;

function isCurrency(text: string, locale: Locale | undefined): boolean {
  // A cent is a hundredth of the unit that its column would be taken for.
  if (CURRENCY_SIGN.test(text)) return text !== "¢";
  // Node before 18 cannot list the currencies.
  if (!("supportedValuesOf" in Intl)) return false;
  currencyCodes ??= Intl.supportedValuesOf("currency");
  return currencyCodes.includes(text) || (locale?.isCurrencySymbol(text) ?? false);
}

function readWith(body: string, { decimal, group }: Marks, sign: string): Reading | undefined {
  const [, mantissa, exponent = ""] = /^(.*?)(e[+-]?\d+)?$/i.exec(body) ?? [];
  const [whole, fraction, extra] = mantissa.split(decimal) as [string, string?, string?];
  if (extra !== undefined || /\D/.test(fraction ?? "")) return undefined;
  const mark = /\D/.exec(whole)?.[0] ?? "";
  const isGrouped = (mark === group || SURE_GROUP_MARK.test(mark)) && GROUPED.test(whole);
  if (mark !== "" && (!isGrouped || exponent !== "")) return undefined;
  return {
    plain:
      sign + whole.replace(/\D/g, "") + (fraction === undefined ? "" : `.${fraction}`) + exponent,
    decimal: fraction === undefined ? "" : decimal,
    group: mark,
  };
}

/** Gives `undefined` for a text that is no number. `text` must be half-width. */
export function parseDisplayedNumber(text: string, locale?: Locale): DisplayedNumber | undefined {
  const parts = PARTS.exec(locale?.toAsciiDigits(text) ?? text);
  if (!parts) return undefined;
  const [, before, body, after] = parts;
  // Text that runs from right to left has invisible marks beside its signs.
  const affixes = `${before}\0${after}`.replace(/[\p{Zs}\p{Cf}]/gu, "").replace(/[‐-–]/g, "-");
  const currency = /[^\0()+-]+/.exec(affixes)?.[0] ?? "";
  const layout = affixes
    .replace(/[^\0()+-]+/g, "C")
    .replace(/[+-]/g, "S")
    .replace("\0", "N");
  // `5+` means five or more.
  if (!AFFIXES.test(layout) || after.includes("+")) return undefined;
  if (currency !== "" && !isCurrency(currency, locale)) return undefined;

  const isNegative = /[-(]/.test(affixes);
  const readings: Reading[] = [];
  for (const marks of locale?.marks ?? EITHER_MARKS) {
    const reading = readWith(body, marks, isNegative ? "-" : "");
    if (reading && reading.plain !== readings[0]?.plain) readings.push(reading);
  }
  return readings.length > 0 ? { readings, currency, isNegative, before, after } : undefined;
}

/** Whether the number has no thousands mark in some reading, and nothing around it but a sign. */
export function isBare({ readings, before, after }: DisplayedNumber): boolean {
  return /^[+-]?$/.test(before) && after === "" && readings.some(({ group }) => group === "");
}

/** Whether the number has one reading, in which a comma is, or would be, the decimal mark. */
export function showsDecimalComma({
  readings: [{ decimal, group }, other],
}: DisplayedNumber): boolean {
  return !(other as Reading | undefined) && (decimal === "," || group === ".");
}

/** The unit after a number, with any blank before it, such as `"%"` or `" kg"`. */
export function unitAfter(text: string): string | undefined {
  return /^[+-]?[\d.,]*\d(\p{Zs}?[\p{L}%‰°¢][\p{L}/²³]{0,11})$/u.exec(text)?.[1];
}
