import { bytesOf } from "../reader/literals.js";
import { settings } from "../settings.js";
import type { TableOptions } from "../types/table-options.js";
import { BLANK_RUNS } from "./header.js";
import { localeOf, type Locale } from "./text/index.js";

export interface Options {
  /** The separators to try, in order. */
  readonly separators: readonly string[];
  readonly comment: Uint8Array | undefined;
  readonly missing: readonly Uint8Array[];
  readonly locale: Locale | undefined;
  readonly until: Uint8Array | undefined;
  readonly hasQuotes: boolean;
}

function isOneLine(text: unknown): boolean {
  return text === undefined || (typeof text === "string" && /^[^\r\n]+$/.test(text));
}

function resolveLocale(tag: unknown): Locale {
  const locale = typeof tag === "string" ? localeOf(tag) : undefined;
  // So a file can have the dates of one country and the numbers of another.
  if (locale && settings.decimalComma) return { ...locale, marks: [{ decimal: ",", group: "." }] };
  if (locale) return locale;
  throw new TypeError(
    `locale must be a tag that Intl knows, such as "de-DE", not ${JSON.stringify(tag)}`,
  );
}

export function hasDecimalComma(locale: Locale | undefined): boolean {
  return locale ? locale.marks[0].decimal === "," : settings.decimalComma;
}

export function resolveOptions(given: TableOptions = {}): Options {
  const { separator, comment, missing = [], locale: tag, until, quote = true, ...others } = given;
  const unknown = Object.keys(others).join(", ");
  if (unknown !== "") {
    throw new TypeError(
      `$table takes separator, comment, missing, locale, until and quote, not ${unknown}`,
    );
  }
  if (!isOneLine(separator) || separator?.includes('"') || !isOneLine(comment)) {
    throw new TypeError(
      "A separator or a comment must be text with no line end, and a separator with no quote",
    );
  }
  if (!Array.isArray(given.missing ?? []) || missing.some((each) => typeof each !== "string")) {
    throw new TypeError('missing must be an array of words, such as ["NA"]');
  }
  if (!isOneLine(until)) throw new TypeError('until must be the text of a cell, such as "Total"');
  if (typeof quote !== "boolean") throw new TypeError("quote must be true or false");
  const locale = tag === undefined ? undefined : resolveLocale(tag);
  // The order matters for a single column, where a decimal comma must not split the cell.
  const usual = hasDecimalComma(locale) ? [";", ","] : [",", ";"];
  return {
    separators: separator === undefined ? [...usual, "\t", "|", "│", BLANK_RUNS] : [separator],
    comment: comment === undefined ? undefined : bytesOf(comment),
    missing: missing.map(bytesOf),
    locale,
    until: until === undefined ? undefined : bytesOf(until),
    hasQuotes: quote,
  };
}
