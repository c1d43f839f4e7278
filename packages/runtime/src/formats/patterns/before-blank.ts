// The fields of a pattern that a blank follows, but that need not end at the first blank. In `{k} =
// {v}` the input may omit the blank before the mark `=`, and a date may contain one.
import { CR, endsField, endsLine, isBlank, LF } from "../../ascii.js";
import type { Field, Read } from "../../errors/path.js";
import { peek } from "../../reader/buffer.js";
import { blankLimit, measure, skipBlanks, trimEnd, whole } from "../../reader/fields.js";
import { bytesOf } from "../../reader/literals.js";
import { isNumberSign, lengthBefore } from "../../reader/pattern.js";
import { endPiece, matchesAt } from "../../reader/split.js";
import { reader } from "../../reader/state.js";
import { Mismatch, tryInWindow } from "../../reader/trial.js";
import { openWindow } from "../../reader/windows.js";
import { settings } from "../../settings.js";
import { isDateText } from "../../values/dates.js";
import { requestLeniency } from "../shared/leniency.js";

/** The offset of the first `mark` in the line, unless a blank is before it; otherwise -1. */
function touchingMarkOffset(mark: Uint8Array, isNumber: boolean): number {
  for (let at = 0; at <= settings.maxLength && !endsLine(peek(at)); at++) {
    if (!matchesAt(mark, at)) continue;
    if (at > 0 && isBlank(peek(at - 1))) break;
    if (!isNumber || !isNumberSign(at)) return at;
  }
  return -1;
}

/** Whether `mark` also starts the word after the one at `offset`, as it does in `a=b = c`. */
function startsNextWord(mark: Uint8Array, offset: number, crossesLines: boolean): boolean {
  while (!endsField(peek(offset)) && offset <= settings.maxLength) offset++;
  const isGap = (byte: number): boolean =>
    isBlank(byte) || (crossesLines && (byte === LF || byte === CR));
  for (const limit = offset + blankLimit(); isGap(peek(offset)) && offset < limit;) offset++;
  return matchesAt(mark, offset);
}

function beforeMark<T>(text: string, isNumber: boolean, read: Read<T>, field: Field): T {
  skipBlanks();
  const mark = bytesOf(text);
  const length = touchingMarkOffset(mark, isNumber);
  // A number's end never depends on the next line, so it does not wait for one.
  if (
    length < 0 ||
    startsNextWord(mark, length, !isNumber && !reader.inLine) ||
    !requestLeniency()
  ) {
    return read(field);
  }
  const value = tryInWindow(length, () => read(field));
  return value instanceof Mismatch ? read(field) : value;
}

/** A field that a blank and then the punctuation `mark` follow. The blank may be missing. */
export function fieldBeforeMark<T>(mark: string, read: Read<T>, field?: Field): T {
  return beforeMark(mark, false, read, field);
}

/** As `fieldBeforeMark`, for numbers, whose own signs are not taken for `mark`. */
export function numberBeforeMark<T>(mark: string, read: Read<T>, field?: Field): T {
  return beforeMark(mark, true, read, field);
}

/**
 * Reads all up to the text `stop`, if that is a date with a blank in it. Otherwise `read` finds its
 * own end.
 */
export function dateBefore<T>(stop: string, read: Read<T>, field?: Field): T {
  skipBlanks();
  const length = trimEnd(lengthBefore(stop, "line", false, field));
  if (length <= measure("word", field) || !isDateText(length) || !requestLeniency()) {
    return read(field);
  }
  openWindow(length, 0);
  return endPiece(whole(read, field));
}
