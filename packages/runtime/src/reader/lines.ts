// Beginning and ending a line read: a read that takes its fields from one line, and must take them
// all. In any other read, line ends count as blanks.
import { END, endsField, endsLine, LF, SPACE, TAB } from "../ascii.js";
import type { Field, Read } from "../errors/path.js";
import { peek } from "./buffer.js";
import { fail, failField, failTooLong } from "./fail.js";
import { blankLength, blankLimit, fieldLength, more } from "./fields.js";
import { skipLineEnd, stepOverLineEnd } from "./position.js";
import { reader } from "./state.js";

/**
 * Which blank lines count as data: all, none, or those with a tab, which are rows of empty pieces.
 */
export type Blanks = boolean | "with tabs";

function hasTab(length: number): boolean {
  return reader.bytes.subarray(reader.pos, reader.pos + length).includes(TAB);
}

/** Moves to where a line read would start, and tells whether there is a line. */
export function hasData(accepted: Blanks): boolean {
  for (;;) {
    const midLine = reader.pos !== reader.lineStart;
    if (!midLine && peek(0) === END) return false;
    if (!midLine && accepted === true) return true;
    const blanks = blankLength();
    if (!midLine && accepted && hasTab(blanks)) return true;
    const isBlankRest = endsLine(peek(blanks));
    if (isBlankRest || midLine) reader.pos += blanks;
    if (!isBlankRest) return true;
    skipLineEnd();
  }
}

/** As `more`, for a line that is split at tabs, where a tab alone separates two empty pieces. */
export function moreOrTab(): boolean {
  return more() || hasTab(blankLength());
}

/** Starts a line read of the next line that is not blank, or is among the blank ones `accepted`. */
export function beginData(accepted: Blanks = false, field?: Field): void {
  const { bytes, pos } = reader;
  if (bytes[pos] <= SPACE && !hasData(accepted)) {
    fail({ kind: "eof", expected: "a line", field, found: "the end of input" });
  }
  reader.inLine = true;
}

/** Starts a line read if `hasData` has just found a line, and returns its answer. */
export function beginLineIf(hasLine: boolean): boolean {
  return (reader.inLine = hasLine);
}

/** As `beginData`, for a line of counted items. If it `isEmpty`, the input may end before it. */
export function beginItems(isEmpty: boolean, field?: Field, accepted: Blanks = false): void {
  if (isEmpty) hasData(true);
  else beginData(accepted, field);
  reader.inLine = true;
}

/**
 * Throws if another field follows in the window, the line or the input, whichever is being read.
 */
export function expectEnd(): void {
  reader.wholeField = false;
  const length = fieldLength(undefined);
  if (length === 0) return;
  const region = reader.windows.length > 0 ? "the field" : reader.inLine ? "the line" : "input";
  failField(length, `the end of ${region}`, undefined);
}

/** Throws if any field is left in the input, and otherwise returns `value`. */
export function endInput<T>(value: T): T {
  expectEnd();
  return value;
}

/** Ends a line read, and returns `value`. Throws if the line has a field left. */
export function endLine<T>(value: T): T {
  if (reader.bytes[reader.pos] === LF) {
    reader.lineStart = ++reader.pos;
    reader.line++;
  } else {
    if (!endsLine(peek(0))) expectEnd();
    skipLineEnd();
  }
  reader.inLine = reader.wholeField = false;
  return value;
}

/** Ends a line read whose caller has moved to the line end itself, so that nothing needs a check. */
export function leaveLine(): void {
  stepOverLineEnd();
  reader.line++;
  reader.inLine = false;
}

/** Runs `read` on the next line that is not blank, all of which it must consume. */
export function line<T>(read: Read<T>, field?: Field): T {
  beginData(false, field);
  return endLine(read(field));
}

/** As `line`, where blank lines are data too. */
export function lineOrBlank<T>(read: Read<T>, field?: Field, accepted: Blanks = true): T {
  beginData(accepted, field);
  return endLine(read(field));
}

/**
 * As `line`, for counted items. If it `isEmpty`, the line is blank, or missing at the end of input.
 */
export function lineOfItems<T>(
  isEmpty: boolean,
  read: Read<T>,
  field?: Field,
  accepted?: Blanks,
): T {
  beginItems(isEmpty, field, accepted);
  return endLine(read(field));
}

/**
 * Whether only blanks and line ends remain. Consumes nothing, but may wait for input to tell.
 *
 * @example
 * while (!isEof()) total += $read<int>();
 */
export function isEof(): boolean {
  if (reader.contentAt >= reader.pos) return false;
  for (let offset = 0; ; offset++) {
    const byte = peek(offset);
    if (byte === END) return true;
    if (!endsField(byte)) {
      reader.contentAt = reader.pos + offset;
      return false;
    }
    if (offset > blankLimit()) failTooLong(blankLimit(), undefined, 0);
  }
}
