import { settings } from "../settings.js";

export const ENCODING_HINT =
  'Name its encoding, as in configure({ encoding: "windows-1252" }) or INPUTLN_ENCODING.';

const DECIMAL_COMMA = /^[+-]?\d*,\d+(e[+-]?\d+)?$/i;
const THOUSANDS = /^[+-]?\d{1,3}([,.'’]\d{2,3})*[,.'’]\d{3}([.,]\d+)?$/;

/** Hints for a field that should be a number. */
export function numberHint(text: string): string | undefined {
  if (text.length > 100) return undefined;
  const hints = [];
  if (THOUSANDS.test(text)) hints.push("A thousands separator is not read: remove it.");
  if (DECIMAL_COMMA.test(text) && !settings.decimalComma) {
    hints.push("To read a decimal comma, use configure({ decimalComma: true }).");
  }
  return hints.join(" ") || undefined;
}

/** A hint for any bad field whose characters suggest a problem of encoding or spacing. */
export function generalHint(text: string): string | undefined {
  if (text.includes("\0")) return 'If this is UTF-16, use configure({ encoding: "utf-16le" }).';
  if (text.includes("\ufffd")) return ENCODING_HINT;
  if (text.includes("\ufeff")) return "It holds a byte-order mark, as joined files do.";
  if (/[\u00a0\u2007\u202f]/.test(text)) return "It holds a no-break space, not a plain one.";
  return /[^\S \t]/.test(text) ? "Only spaces and tabs separate fields." : undefined;
}
