// Where the records and cells of RFC 4180 end. Offsets are from the reader's position.
import { CR, END, endsLine, isBlank, QUOTE } from "../../ascii.js";
import type { Field } from "../../errors/path.js";
import { peek } from "../../reader/buffer.js";
import { fail } from "../../reader/fail.js";
import { findBelow, measure } from "../../reader/fields.js";
import { matchesAt, pieceLength } from "../../reader/split.js";
import { reader } from "../../reader/state.js";
import { settings } from "../../settings.js";
import { withQuoting } from "../shared/comment-rules.js";
import { discardingIfOversized, type EndFinder } from "../shared/oversized.js";
import { csvQuotes } from "../shared/quotes.js";

export function failUnclosedQuote(field: Field): never {
  return fail({
    length: 1,
    expected: "a closing quote",
    field,
    found: "none after this one",
    code: "unclosedQuote",
  });
}

export function failTextAfterQuote(length: number, field: Field): never {
  const hint = 'Inside quotes, a quote is written twice: "".';
  return fail({ length, expected: "the end of the piece after its closing quote", field, hint });
}

/** The offset after the blanks at `offset`. The separator may itself be a blank, and ends them. */
export function blanksEnd(separator: Uint8Array, offset: number): number {
  while (isBlank(peek(offset)) && !matchesAt(separator, offset) && offset <= settings.maxLength) {
    offset++;
  }
  return offset;
}

/** The offset of the next separator or line end. */
export function pieceEnd(separator: Uint8Array, offset: number, field: Field): number {
  const { bytes, pos } = reader;
  // Ordinary bytes need no `peek`, since the buffer's sentinel stops this loop.
  for (let byte; (byte = bytes[pos + offset]) > CR && byte !== separator[0];) offset++;
  return pieceLength(separator, field, offset);
}

/** The offset of the quote that closes the one at `opening`, or of the end of input. */
export function closingQuote(opening: number, field: Field): number {
  for (let offset = opening + 1; offset <= settings.maxLength; offset++) {
    const byte = peek(offset);
    if (byte === END) return offset;
    if (byte === QUOTE && peek(++offset) !== QUOTE) return offset - 1;
  }
  const expected = `a closing quote within ${settings.maxLength} bytes (maxLength)`;
  return fail({ kind: "limit", length: 1, expected, field, found: "none" });
}

/**
 * Runs a function that measures the record at the position. A record that exceeds a limit is
 * discarded whole.
 */
export function withRecordLimit<T>(separator: Uint8Array, measureBytes: () => T): T {
  const findEnd = (): EndFinder => {
    const quotes = csvQuotes(separator);
    return (byte) => (quotes.feed(byte) ? "quoted" : endsLine(byte) ? "after" : "inside");
  };
  return discardingIfOversized(findEnd, measureBytes);
}

function hasQuote(length: number): boolean {
  const { bytes, pos } = reader;
  for (let at = pos; at < pos + length; at++) if (bytes[at] === QUOTE) return true;
  return false;
}

/**
 * The length of the record in bytes. All of it is then in the buffer, so reading it causes no
 * refill.
 */
export function measureRecord(separator: Uint8Array, field: Field): number {
  const { bytes, pos, end } = reader;
  let at = findBelow(QUOTE + 1, pos);
  while (isBlank(bytes[at])) at = findBelow(QUOTE + 1, at + 1);
  if (at < end && endsLine(bytes[at]) && at - pos <= settings.maxLength) return at - pos;

  return withQuoting(
    () => csvQuotes(separator),
    () => withRecordLimit(separator, () => measureExactly(separator, field)),
  );
}

function measureExactly(separator: Uint8Array, field: Field): number {
  const line = measure("line", field);
  if (!hasQuote(line)) return line;
  for (let offset = 0; ; offset += separator.length) {
    offset = blanksEnd(separator, offset);
    if (peek(offset) === QUOTE) offset = closingQuote(offset, field);
    offset = pieceEnd(separator, offset, field);
    if (endsLine(peek(offset))) return offset;
  }
}
