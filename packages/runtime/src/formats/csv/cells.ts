// A cell is a piece of a CSV record.
import { endsLine, isBlank, QUOTE } from "../../ascii.js";
import { Buffer } from "../../node/index.js";
import { fail } from "../../reader/fail.js";
import type { Field, Read } from "../../errors/path.js";
import { peek } from "../../reader/buffer.js";
import { trimEnd } from "../../reader/fields.js";
import { openWindow } from "../../reader/position.js";
import { endPiece, expectPiece } from "../../reader/split.js";
import { reader } from "../../reader/state.js";
import { decodeShort } from "../../values/text.js";
import { closingQuote, failTextAfterQuote, failUnclosedQuote, blanksEnd, pieceEnd } from "./syntax.js";
import type { CsvRecord } from "./record.js";
import { advanceOverLines } from "../several-lines.js";

/** The cell's content starts at the position. `gap` leads from its end to the next cell. */
interface Cell {
  readonly length: number;
  readonly gap: number;
  readonly isQuoted: boolean;
}

/** @internal */
export function currentRecord(): CsvRecord {
  return reader.splits[reader.splits.length - 1] as CsvRecord;
}

function enterCell(field: Field): Cell {
  const record = currentRecord();
  const separator = record.bytes;
  record.undo?.();
  record.undo = undefined;
  reader.pos += blanksEnd(separator, 0);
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
  reader.pos++;
  return { length, gap: next - 1 - length, isQuoted };
}

/** The content of a cell as text, with `"\n"` for each line end in it. */
export function takeCellText(length: number, isQuoted: boolean, field: Field): string {
  const text = decodeShort(length, field);
  const isPlain = !isQuoted || !/["\r\n]/.test(text);
  if (isPlain) reader.pos += length;
  else advanceOverLines(length);
  return isPlain ? text : text.replace(/""/g, '"').replace(/\r\n?/g, "\n");
}

/** `""` after the last. */
export function takeCell(field: Field): string {
  const { length, gap, isQuoted } = enterCell(field);
  const text = takeCellText(length, isQuoted, field);
  reader.pos += gap;
  return text;
}

export function optionalCell(field?: Field): string | undefined {
  return takeCell(field) || undefined;
}

/** Whether the next cell has a line end, or a blank at one end, which only a string would keep. */
export function isTextCell(): boolean {
  const opening = blanksEnd(currentRecord().bytes, 0);
  if (peek(opening) !== QUOTE) return false;
  const closing = closingQuote(opening, undefined);
  return isStringOnly(reader.bytes.subarray(reader.pos + opening + 1, reader.pos + closing));
}

export function isStringOnly(content: Uint8Array): boolean {
  return isBlank(content[0]) || isBlank(content[content.length - 1]) || content.some(endsLine);
}

/** Makes doubled quotes single, in place, and gives the new length. Quotes fill the rest, so columns hold. */
function unescape(length: number, record?: CsvRecord): number {
  const { bytes, pos, text, identity } = reader;
  let to = pos;
  while (to < pos + length && bytes[to] !== QUOTE) to++;
  if (to === pos + length) return length;

  const original = Buffer.from(bytes.subarray(pos, pos + length));
  for (let from = to; from < pos + length; from++) {
    if ((bytes[to++] = bytes[from]) === QUOTE) from++;
  }
  bytes.fill(QUOTE, to, pos + length);
  reader.text = "";
  if (!record) return to - pos;
  record.undo = () => {
    bytes.set(original, pos);
    if (reader.identity === identity) reader.text = text;
  };
  return to - pos;
}

/** Makes the content of a quoted cell fit for a window, and gives its new length. @internal */
export function unquote(length: number, field: Field, record?: CsvRecord): number {
  const { bytes, pos } = reader;
  for (let at = pos; at < pos + length; at++) {
    if (!endsLine(bytes[at])) continue;
    fail({
      length: at - pos,
      expected: "a piece on one line",
      field,
      found: "a line end in its quotes",
    });
  }
  return unescape(length, record);
}

/** Narrows reading to the next cell; after the last, to nothing. `endPiece` ends it. */
export function beginOptionalCell(field?: Field): void {
  const { length, gap, isQuoted } = enterCell(field);
  const shortened = isQuoted ? unquote(length, field, currentRecord()) : length;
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
