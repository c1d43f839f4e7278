// Words, characters and lines as text.
import { ENDS_FIELD, isBlank, SPACE } from "../ascii.js";
import { ENCODING_HINT } from "../errors/hints.js";
import { within, type Field } from "../errors/path.js";
import { Buffer } from "../node/index.js";
import { latin1Text, peek } from "../reader/buffer.js";
import { fail, failField, failMissing } from "../reader/fail.js";
import { blankLength, fieldLength, likelyFieldStart, measure } from "../reader/fields.js";
import { advance } from "../reader/position.js";
import { reader } from "../reader/state.js";
import { settings } from "../settings.js";
import { ensureArrayFits, ensureHeap } from "./growth.js";

/**
 * V8 copies a slice of up to this length. A longer slice would keep the whole of `latin1Text`
 * alive.
 */
export const MAX_COPIED_SLICE = 12;

/** Latin text that was saved as UTF-16 with no byte-order mark is valid UTF-8, half of it NULs. */
const UTF16_WITHOUT_BOM = /^\0?[^\0]\0[^\0]\0/;

/** A shorter text fits in the heap's safety margin, and needs no check. */
const MAX_UNCHECKED_LENGTH = 2 ** 22;

/** The next `length` bytes as text, not consumed. Refuses bytes that are not text. */
export function decode(length: number, field: Field): string {
  const { bytes, pos } = reader;
  if (length > MAX_UNCHECKED_LENGTH) ensureHeap(length);
  const text = bytes.toString("utf8", pos, pos + length);
  if (text.includes("\ufffd") && !Buffer.from(text).equals(bytes.subarray(pos, pos + length))) {
    const encoding = reader.encoding === "fixed" ? "Unicode" : reader.encoding;
    fail({ length, expected: `valid ${encoding} text`, field, hint: ENCODING_HINT });
  }
  if (text.endsWith("\0") && UTF16_WITHOUT_BOM.test(text)) failField(length, "text", field);
  return text;
}

/** As `decode`, but quicker for a short text in ASCII. */
export function decodeShort(length: number, field: Field): string {
  const { bytes, pos } = reader;
  let end = pos;
  if (length <= MAX_COPIED_SLICE) while (end < pos + length && (bytes[end] - 1) >>> 0 < 0x7f) end++;
  const latin1 = end === pos + length ? latin1Text() : "";
  return latin1 === "" ? decode(length, field) : latin1.slice(pos, end);
}

/** The length of `text` in the buffer. */
export function utf8Length(text: string): number {
  return Buffer.byteLength(text);
}

/** The next field, which after `wholeField` may hold blanks. */
export function text(field?: Field): string {
  const length = fieldLength(field) || failMissing("a word", field);
  const value = decode(length, field);
  advance(length);
  return value;
}

/** Reads a word, with a fast path for ASCII. */
export function word(field?: Field): string {
  const { bytes } = reader;
  const start = likelyFieldStart();
  let pos = start;
  let byte;
  while ((byte = bytes[pos]) > SPACE && byte < 0x80) pos++;
  const length = pos - start;
  if (length === 0 || length > settings.maxLength || ENDS_FIELD[byte] === 0) return text(field);
  reader.pos = pos;
  const latin1 = length <= MAX_COPIED_SLICE ? latin1Text() : "";
  return latin1 === "" ? bytes.toString("latin1", start, pos) : latin1.slice(start, pos);
}

/** The rest of the line, less the blanks after an earlier field. */
export function restOfLine(field?: Field): string {
  if (reader.pos !== reader.lineStart && isBlank(peek(0))) advance(blankLength());
  const length = measure("line", field);
  const value = decode(length, field);
  advance(length);
  return value;
}

function isOneCodePoint(text: string): boolean {
  return text.length === ((text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);
}

/** A word of one code point. */
export function char(field?: Field): string {
  const length = fieldLength(field);
  const value = decode(length, field);
  if (!isOneCodePoint(value)) failField(length, "one character", field);
  advance(length);
  return value;
}

export function isChar(): boolean {
  return isOneCodePoint(decode(fieldLength(undefined), undefined));
}

/** A word as an array of code points. */
export function chars(field?: Field): string[] {
  return codePoints(word(field), field);
}

export function codePoints(text: string, field: Field): string[] {
  try {
    ensureArrayFits(text.length);
  } catch (error) {
    throw within(error, field);
  }
  return Array.from(text);
}

/** A word as its UTF-8 bytes. */
export function bytes(field?: Field): Uint8Array {
  const length = fieldLength(field) || failMissing("a word", field);
  const start = reader.pos;
  advance(length);
  return new Uint8Array(reader.bytes.subarray(start, start + length));
}
