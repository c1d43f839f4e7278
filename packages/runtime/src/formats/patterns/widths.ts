// The fields of a pattern that have a fixed width. Blanks in and before them count towards it.
import { endsField, endsLine, isBlank } from "../../ascii.js";
import type { Field, Read } from "../../errors/path.js";
import { peek } from "../../reader/buffer.js";
import { failField, failMissing } from "../../reader/fail.js";
import { measure, reachField } from "../../reader/fields.js";
import { advance } from "../../reader/position.js";
import { endPiece } from "../../reader/split.js";
import { reader } from "../../reader/state.js";
import { openTrimmedWindow } from "../../reader/windows.js";

function describeWidth(count: number): string {
  return count === 1 ? "1 character" : `${count} characters`;
}

/** Moves to a pattern that starts with a width: to the start of a line, or past the blank that ends a field. */
export function findColumns(field?: Field): void {
  if (!reader.inLine && !reachField()) failMissing("a value", field);
  if (reader.pos !== reader.lineStart && isBlank(peek(0))) advance(1);
}

export function expectBlanks(count: number): void {
  for (; count > 0; count--) {
    if (!isBlank(peek(0))) failField(measure("word", undefined), "a blank", undefined);
    advance(1);
  }
}

/** The length in bytes of the next `width` code points. Throws if the line has fewer. */
function lengthOf(width: number, field: Field): number {
  let length = 0;
  for (let left = width; left > 0; left--) {
    const byte = peek(length);
    if (endsLine(byte)) failField(length, describeWidth(width), field);
    let continuations = byte < 0xc0 ? 0 : Math.clz32(~byte << 24) - 1;
    for (length++; continuations > 0 && (peek(length) & 0xc0) === 0x80; continuations--) length++;
  }
  return length;
}

/** Narrows reading to the next `width` characters, trimmed. `endPiece` ends it. */
export function beginWidth(width: number, endsWord: boolean, field?: Field): void {
  const length = lengthOf(width, field);
  if (endsWord && !endsField(peek(length))) {
    failField(length + 1, `${describeWidth(width)} and no more in this word`, field);
  }
  openTrimmedWindow(length, 0);
}

/** Runs `read` on the next `width` characters, trimmed. */
export function inWidth<T>(width: number, read: Read<T>, field?: Field): T {
  beginWidth(width, false, field);
  return endPiece(read(field));
}

/** As `inWidth`, where a word must end with them. */
export function inLastWidth<T>(width: number, read: Read<T>, field?: Field): T {
  beginWidth(width, true, field);
  return endPiece(read(field));
}
