// Finding and measuring the next field. Most of this is the exact path: the general code, which
// refills and fails as needed, and handles whatever a fast path declines.
import { CR, END, endsField, endsLine, isBlank, LF, SPACE } from "../ascii.js";
import type { Field, Read } from "../errors/path.js";
import { settings } from "../settings.js";
import { fill, peek } from "./buffer.js";
import { failTooLong } from "./fail.js";
import { skipLineEnd } from "./position.js";
import { reader } from "./state.js";

/**
 * The limit on a run of blanks. They never become a string, so a small `maxLength` does not apply.
 */
export function blankLimit(): number {
  return Math.max(settings.maxLength, 1 << 20);
}

/** How many spaces and tabs come next. */
export function blankLength(): number {
  let length = 0;
  while (isBlank(peek(length))) {
    if (++length > blankLimit()) failTooLong(blankLimit(), undefined);
  }
  return length;
}

/** Moves to the next field, across line ends unless one line is being read. */
export function skipBlanks(): void {
  for (;;) {
    const length = blankLength();
    const next = peek(length);
    reader.pos += length;
    if (reader.inLine || (next !== LF && next !== CR)) return;
    skipLineEnd();
  }
}

/** Whether another field follows: in the line if one is being read, else in the input. */
export function more(): boolean {
  if (reader.inLine) return !endsLine(peek(blankLength()));
  skipBlanks();
  return peek(0) !== END;
}

/**
 * For fast paths: the index of the next field, if one space or LF precedes it. The caller checks
 * the guess. An LF is consumed, and a space is not.
 */
export function likelyFieldStart(): number {
  const { bytes, pos } = reader;
  const byte = bytes[pos];
  if (byte === SPACE) return pos + 1;
  if (byte !== LF || reader.inLine) return pos;
  reader.line++;
  return (reader.lineStart = reader.pos = pos + 1);
}

/**
 * The index of the first byte below `bound`, testing four bytes at a time. The sentinel ends the
 * search.
 */
export function findBelow(bound: number, from: number): number {
  const { bytes, view } = reader;
  const bounds = Math.imul(bound, 0x01010101);
  for (; ; from += 4) {
    const four = view.getInt32(from, true);
    if (((four - bounds) & ~four & 0x80808080) !== 0) break;
  }
  while (bytes[from] >= bound) from++;
  return from;
}

/** The length in bytes of the rest of the word or line, all of which is then in the buffer. */
export function measure(unit: "word" | "line", field: Field, limit = settings.maxLength): number {
  const isWord = unit === "word";
  for (let length = 0; ;) {
    const stop = findBelow(isWord ? SPACE + 1 : CR + 1, reader.pos + length);
    length = stop - reader.pos;
    if (length > limit) failTooLong(limit, field);
    if (stop === reader.end) {
      if (!fill()) return length;
    } else if (isWord ? endsField(reader.bytes[stop]) : endsLine(reader.bytes[stop])) {
      return length;
    } else {
      length++;
    }
  }
}

/** The length of the next `length` bytes without their trailing blanks. */
export function trimEnd(length: number): number {
  while (length > 0 && isBlank(reader.bytes[reader.pos + length - 1])) length--;
  return length;
}

/** Moves to the next field and returns its length in bytes: 0 if there is none. */
export function fieldLength(field: Field, limit?: number): number {
  skipBlanks();
  return reader.wholeField ? trimEnd(measure("line", field, limit)) : measure("word", field, limit);
}

/** Makes the rest of the line or piece one field, blanks inside it included. */
export function wholeField(): void {
  reader.wholeField = true;
}

/** Runs `read` with the rest of the line or piece as its one field. */
export function whole<T>(read: Read<T>, field?: Field): T {
  wholeField();
  return read(field);
}

/** As `more`, but leaves the blanks before the field, which may be a part of it. */
export function reachField(): boolean {
  while (endsLine(peek(blankLength()))) {
    const blanks = blankLength();
    if (reader.inLine) return false;
    reader.pos += blanks;
    if (peek(0) === END) return false;
    skipLineEnd();
  }
  return true;
}
