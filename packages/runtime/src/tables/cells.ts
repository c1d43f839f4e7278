// Splits the record at the reader's position into cells. Splitting makes no strings, and consumes nothing.
import { BACKSLASH, BAR, CR, endsLine, isBlank, QUOTE, SPACE } from "../ascii.js";
import { blanksEnd, closingQuote, pieceEnd, withRecordLimit } from "../formats/csv/index.js";
import { Buffer } from "../node/index.js";
import { peek } from "../reader/buffer.js";
import { fail, failTooLong } from "../reader/fail.js";
import { measure, trimEnd } from "../reader/fields.js";
import { reader } from "../reader/state.js";
import { settings } from "../settings.js";

/** The limit of common spreadsheets. */
export const MAX_COLUMNS = 16384;

const NO_BYTE = -2;

/** `undefined` stands for runs of blanks. */
export type CellSeparator = Uint8Array | undefined;

/** Whether the buffer has `text` at the index `at`. Unlike `matchesAt`, it never refills. */
export function isAt(text: Uint8Array, at: number): boolean {
  const { bytes } = reader;
  for (let i = 0; i < text.length; i++) if (bytes[at + i] !== text[i]) return false;
  return true;
}

/** The text of a part of `Cells.bytes`. */
export function decodeBytes(bytes: string): string {
  return Buffer.from(bytes, "latin1").toString();
}

/**
 * The cells of one record. `from` and `to` are offsets from its start, and bound each cell's
 * content: its trimmed text, or what is between its quotes.
 */
export class Cells {
  readonly from = new Int32Array(MAX_COLUMNS);
  readonly to = new Int32Array(MAX_COLUMNS);
  readonly quoted = new Uint8Array(MAX_COLUMNS);
  count = 0;
  /** The length of the record in bytes. */
  length = 0;
  spansLines = false;
  /** Whether a cell holds `\|`, which stands for a bar. */
  hasEscapedBar = false;
  /**
   * The first quoting error: an unclosed quote, or `strayLength` bytes of text after a closing one.
   */
  quoteError: { readonly at: number; readonly strayLength: number } | undefined;

  /** The byte that starts a quoted cell in this record, if any does. */
  private quote = NO_BYTE;

  constructor(readonly hasQuotes: boolean) {}

  clear(): void {
    this.count = 0;
    this.quoteError = undefined;
  }

  /** If the separator is runs of blanks, the last of the `columns` takes the rest of the line. */
  split(separator: CellSeparator, columns: number, hasQuotes = this.hasQuotes): void {
    this.quote = hasQuotes ? QUOTE : NO_BYTE;
    this.spansLines = false;
    this.quoteError = undefined;
    if (separator?.length === 1 && this.splitPlain(separator[0])) return;
    this.count = 0;
    if (separator) withRecordLimit(separator, () => this.splitAtSeparator(separator));
    else this.splitAtBlanks(columns);
  }

  /** Joins each cell that ends at a backslash and a bar with the next. */
  joinAtEscapedBars(): void {
    const { bytes, pos } = reader;
    const { from, to, quoted, count } = this;
    this.count = 0;
    for (let first = 0, last = 0; last < count; last++) {
      const end = pos + to[last];
      if (last < count - 1 && bytes[end - 1] === BACKSLASH && bytes[end] === BAR) continue;
      const isEmptyTail = last > first && from[last] === to[last];
      this.add(
        from[first],
        isEmptyTail ? to[last - 1] + 1 : to[last],
        last === first && quoted[first] === 1,
      );
      first = last + 1;
    }
    this.hasEscapedBar = this.count < count;
  }

  /** The first cell from `index` on that is not empty, or `count`. */
  firstNonEmpty(index: number): number {
    while (index < this.count && this.from[index] === this.to[index]) index++;
    return index;
  }

  /** Whether the `length` bytes at the offset `from` are just `word`. */
  holds(word: Uint8Array, from: number, length: number): boolean {
    return word.length === length && isAt(word, reader.pos + from);
  }

  /** The record as one character for each byte, so that an index in it is an offset. */
  bytes(): string {
    return reader.bytes.toString("latin1", reader.pos, reader.pos + this.length);
  }

  text(index: number): string {
    const { bytes, pos } = reader;
    return bytes.toString("utf8", pos + this.from[index], pos + this.to[index]);
  }

  add(from: number, to: number, isQuoted: boolean): void {
    if (this.count === MAX_COLUMNS) {
      fail({ kind: "limit", expected: `at most ${MAX_COLUMNS} columns`, found: "more" });
    }
    this.from[this.count] = from;
    this.to[this.count] = to;
    this.quoted[this.count++] = +isQuoted;
  }

  /**
   * The fast path, for a row that is whole in the buffer, with no blank around a cell and no quote
   * within one.
   */
  private splitPlain(separator: number): boolean {
    const { bytes, pos } = reader;
    const { from, to, quoted, quote } = this;
    let at = pos;
    let count = 0;
    let byte;
    do {
      byte = bytes[at];
      const isQuoted = byte === quote;
      if (isQuoted) {
        from[count] = ++at - pos;
        while ((byte = bytes[at]) !== QUOTE && byte > CR) at++;
        if (byte !== QUOTE) return false;
        to[count] = at++ - pos;
        byte = bytes[at];
      } else {
        if (byte === SPACE) return false;
        from[count] = at - pos;
        while (byte !== separator && byte > CR) byte = bytes[++at];
        if (at > pos && bytes[at - 1] === SPACE) return false;
        to[count] = at - pos;
      }
      quoted[count++] = +isQuoted;
      at++;
    } while (byte === separator && count < MAX_COLUMNS);
    this.count = count;
    this.length = at - 1 - pos;
    return endsLine(byte) && this.length <= settings.maxLength;
  }

  private splitAtSeparator(separator: Uint8Array): void {
    this.length = measure("line", undefined);
    for (let at = 0; at <= this.length; at += separator.length) {
      const from = blanksEnd(separator, at);
      if (peek(from) === this.quote) {
        at = this.addQuoted(separator, from);
        continue;
      }
      at = pieceEnd(separator, from, undefined);
      this.add(from, at > from ? trimEnd(at) : at, false);
    }
  }

  /** Adds a quoted cell, and returns the offset of the separator or line end after it. */
  private addQuoted(separator: Uint8Array, opening: number): number {
    const closing = closingQuote(opening, undefined);
    const isClosed = peek(closing) === QUOTE;
    const after = isClosed ? blanksEnd(separator, closing + 1) : closing;
    const end = pieceEnd(separator, after, undefined);
    if (!isClosed || end > after) {
      this.quoteError ??= { at: isClosed ? after : opening, strayLength: end - after };
    }
    if (end > this.length) {
      this.spansLines = true;
      for (this.length = end; !endsLine(peek(this.length));) {
        if (++this.length > settings.maxLength) failTooLong(settings.maxLength, undefined);
      }
    }
    this.add(opening + 1, closing, true);
    return end;
  }

  private splitAtBlanks(columns: number): void {
    this.length = measure("line", undefined);
    const line = reader.bytes.subarray(reader.pos, reader.pos + this.length);
    const end = trimEnd(this.length);
    for (let at = 0; at < end; at++) {
      if (isBlank(line[at])) continue;
      const [from, isLast] = [at, this.count === columns - 1];
      if (line[at] === this.quote) {
        for (at++; at < end && (line[at] !== QUOTE || line[++at] === QUOTE);) at++;
        const isClosed = at - from > 1 && line[at - 1] === QUOTE;
        if (isClosed && (at === end || (!isLast && isBlank(line[at])))) {
          this.add(from + 1, at - 1, true);
          continue;
        }
        if (!isLast) {
          this.quoteError ??= { at: isClosed ? at : from, strayLength: Number(isClosed) };
        }
      }
      while (at < end && (isLast || !isBlank(line[at]))) at++;
      this.add(from, at, false);
    }
  }
}
