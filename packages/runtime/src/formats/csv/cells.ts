// Reading the cells of the current record on the exact path. A cell is a piece that may be quoted.
import { endsLine, QUOTE } from "../../ascii.js";
import type { Field, Read } from "../../errors/path.js";
import { peek } from "../../reader/buffer.js";
import { trimEnd } from "../../reader/fields.js";
import { advance, advanceOverLines } from "../../reader/position.js";
import { endPiece, expectPiece } from "../../reader/split.js";
import { reader } from "../../reader/state.js";
import { openWindow } from "../../reader/windows.js";
import { isStringOnly, takeCellText, unescapeForWindow } from "./content.js";
import { currentRecord } from "./record.js";
import {
  blanksEnd,
  closingQuote,
  failTextAfterQuote,
  failUnclosedQuote,
  pieceEnd,
} from "./syntax.js";

/**
 * A cell whose content starts at the position. `gap` is the number of bytes from its end to the
 * next cell.
 */
interface Cell {
  readonly length: number;
  readonly gap: number;
  readonly isQuoted: boolean;
}

/** Moves to the content of the next cell, and checks its quotes. */
function enterCell(field: Field): Cell {
  const record = currentRecord();
  const separator = record.bytes;
  record.undo?.();
  record.undo = undefined;
  advance(blanksEnd(separator, 0));
  const isQuoted = peek(0) === QUOTE;
  const length = isQuoted ? closingQuote(0, field) - 1 : 0;
  if (isQuoted && peek(length + 1) !== QUOTE) failUnclosedQuote(field);
  const end = isQuoted ? blanksEnd(separator, length + 2) : pieceEnd(separator, 0, field);
  const stray = isQuoted ? pieceEnd(separator, end, field) - end : 0;
  if (stray > 0) {
    advanceOverLines(end);
    failTextAfterQuote(stray, field);
  }
  record.hasPiece = !endsLine(peek(end));
  const next = end + (record.hasPiece ? separator.length : 0);
  if (!isQuoted) {
    const trimmed = trimEnd(end);
    return { length: trimmed, gap: next - trimmed, isQuoted };
  }
  advance(1);
  return { length, gap: next - 1 - length, isQuoted };
}

/** Consumes the next cell as a string. After the last cell, gives `""`. */
export function takeCell(field: Field): string {
  const { length, gap, isQuoted } = enterCell(field);
  const text = takeCellText(length, isQuoted, field);
  advance(gap);
  return text;
}

export function optionalCell(field?: Field): string | undefined {
  return takeCell(field) || undefined;
}

/** Whether the next cell is quoted, and has content that only a string would keep. */
export function isTextCell(): boolean {
  const opening = blanksEnd(currentRecord().bytes, 0);
  if (peek(opening) !== QUOTE) return false;
  const closing = closingQuote(opening, undefined);
  return isStringOnly(reader.bytes.subarray(reader.pos + opening + 1, reader.pos + closing));
}

/** Narrows reading to the next cell; after the last, to nothing. `endPiece` ends it. */
export function beginOptionalCell(field?: Field): void {
  const { length, gap, isQuoted } = enterCell(field);
  const shortened = isQuoted ? unescapeForWindow(length, field, currentRecord()) : length;
  openWindow(shortened, gap + length - shortened);
}

export function beginCell(field?: Field): void {
  expectPiece(field);
  beginOptionalCell(field);
}

/** As `piece`, for a cell. */
export function inCell<T>(read: Read<T>, field?: Field): T {
  beginCell(field);
  return endPiece(read(field));
}

export function inOptionalCell<T>(read: Read<T>, field?: Field): T {
  beginOptionalCell(field);
  return endPiece(read(field));
}
