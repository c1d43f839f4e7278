// The fields of a pattern that end at `stop`, the literal text after them. Each `beginX` opens a
// window on one field, and each `xBefore` reads a field through such a window. The `xBefore`
// functions share no helper: it would cost a call for each field, and its call of `read` would be
// megamorphic.
import { endsField } from "../ascii.js";
import type { Field, Read } from "../errors/path.js";
import { settings } from "../settings.js";
import { peek } from "./buffer.js";
import { skipBlanks } from "./fields.js";
import { lengthBefore } from "./pattern.js";
import { endPiece } from "./split.js";
import { openWindow } from "./windows.js";

/** The field ends at `stop` or at the end of the word. */
export function beginWord(stop: string, field?: Field): void {
  skipBlanks();
  openWindow(lengthBefore(stop, "word", false, field), 0);
}

/** As `beginWord`, for a number, whose own sign is not taken for `stop`. */
export function beginNumber(stop: string, field?: Field): void {
  skipBlanks();
  openWindow(lengthBefore(stop, "word", true, field), 0);
}

/**
 * As `beginNumber`, for a decimal. If `stop` may be its point and also ends the word, the decimal
 * keeps its point: `2.5.` is 2.5 before a full stop.
 */
export function beginDecimal(stop: string, field?: Field): void {
  skipBlanks();
  const mayBePoint = stop === "." || (stop === "," && settings.decimalComma);
  const toLast = mayBePoint ? lengthBefore(`${stop} `, "word", true, field) : undefined;
  if (toLast === undefined || endsField(peek(toLast))) beginNumber(stop, field);
  else openWindow(toLast, 0);
}

/** The field ends at `stop` or at the end of the line, and so may contain blanks. */
export function beginPhrase(stop: string, field?: Field): void {
  openWindow(lengthBefore(stop, "line", false, field), 0);
}

/** As `beginPhrase`, for numbers, whose own signs are not taken for `stop`. */
export function beginNumbers(stop: string, field?: Field): void {
  openWindow(lengthBefore(stop, "line", true, field), 0);
}

export function wordBefore<T>(stop: string, read: Read<T>, field?: Field): T {
  beginWord(stop, field);
  return endPiece(read(field));
}

export function numberBefore<T>(stop: string, read: Read<T>, field?: Field): T {
  beginNumber(stop, field);
  return endPiece(read(field));
}

export function decimalBefore<T>(stop: string, read: Read<T>, field?: Field): T {
  beginDecimal(stop, field);
  return endPiece(read(field));
}

export function phraseBefore<T>(stop: string, read: Read<T>, field?: Field): T {
  beginPhrase(stop, field);
  return endPiece(read(field));
}

export function numbersBefore<T>(stop: string, read: Read<T>, field?: Field): T {
  beginNumbers(stop, field);
  return endPiece(read(field));
}
