// The content of a cell, which is at the position: what is between its quotes, or its trimmed text.
import { endsLine, isBlank, QUOTE } from "../../ascii.js";
import type { Field } from "../../errors/path.js";
import { fail } from "../../reader/fail.js";
import { patchBuffer } from "../../reader/patches.js";
import { advance, advanceOverLines } from "../../reader/position.js";
import { reader } from "../../reader/state.js";
import { decodeShort } from "../../values/text.js";

/** Consumes the content as a string, with doubled quotes made single and each line end as `"\n"`. */
export function takeCellText(length: number, isQuoted: boolean, field: Field): string {
  const text = decodeShort(length, field);
  const isPlain = !isQuoted || !/["\r\n]/.test(text);
  if (isPlain) advance(length);
  else advanceOverLines(length);
  return isPlain ? text : text.replace(/""/g, '"').replace(/\r\n?/g, "\n");
}

/** Whether quoted content has a line end, or a blank at either end, which only a string would keep. */
export function isStringOnly(content: Uint8Array): boolean {
  return isBlank(content[0]) || isBlank(content[content.length - 1]) || content.some(endsLine);
}

/** Keeps the undo of a patch, for a record that a trial may read again. */
interface UndoHolder {
  undo: (() => void) | undefined;
}

/** Makes doubled quotes single in the buffer, and returns the new length. */
function collapseQuotes(length: number, holder?: UndoHolder): number {
  const { pos } = reader;
  const end = pos + length;
  let to = pos;
  while (to < end && reader.bytes[to] !== QUOTE) to++;
  if (to === end) return length;

  const { bytes, undo } = patchBuffer(pos, end);
  for (let from = to; from < end; from++) {
    if ((bytes[to++] = bytes[from]) === QUOTE) from++;
  }
  // Padding with quotes keeps the columns of later cells right.
  bytes.fill(QUOTE, to, end);
  if (holder) holder.undo = undo;
  return to - pos;
}

/** Prepares quoted content for a window, which cannot hold a line end. Returns its new length. */
export function unescapeForWindow(length: number, field: Field, holder?: UndoHolder): number {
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
  return collapseQuotes(length, holder);
}
