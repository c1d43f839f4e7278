// Fast paths for the commonest cells of a `Csv`, which need no window if they are plain.
import { CR, endsLine, POINT, QUOTE, SPACE } from "../../ascii.js";
import type { Field } from "../../errors/path.js";
import { expectPiece } from "../../reader/split.js";
import { reader } from "../../reader/state.js";
import { settings } from "../../settings.js";
import { boolean } from "../../values/choices.js";
import { number } from "../../values/decimals.js";
import { int } from "../../values/integers.js";
import {
  lastScan,
  NO_POINT,
  scanPlainBoolean,
  scanPlainNumber,
} from "../../values/plain-scalars.js";
import { decodeShort } from "../../values/text.js";
import { inCell, takeCell } from "./cells.js";
import { currentRecord } from "./record.js";

/**
 * Moves past the cell and its separator if the cell ends at the index `end`. Returns whether it
 * does.
 */
function finishCell(end: number): boolean {
  const record = currentRecord();
  if (end < 0 || !record.hasPiece || record.plainSeparator < 0) return false;
  const byte = reader.bytes[end];
  if (byte === record.plainSeparator) reader.pos = end + 1;
  else if (endsLine(byte)) {
    reader.pos = end;
    record.hasPiece = false;
  } else return false;
  return true;
}

export function intCell(field?: Field): number {
  // Adding 0 turns -0 into 0.
  const value = scanPlainNumber(reader.pos, NO_POINT) + 0;
  return finishCell(lastScan.end) ? value : inCell(int, field);
}

export function numberCell(field?: Field): number {
  const value = scanPlainNumber(reader.pos, settings.decimalComma ? NO_POINT : POINT);
  return finishCell(lastScan.end) ? value : inCell(number, field);
}

export function booleanCell(field?: Field): boolean {
  const value = scanPlainBoolean(reader.pos);
  return finishCell(lastScan.end) ? value : inCell(boolean, field);
}

export function cell(field?: Field): string {
  expectPiece(field);
  const { bytes, pos } = reader;
  const { plainSeparator, undo } = currentRecord();
  if (plainSeparator < 0 || undo || bytes[pos] <= QUOTE) return takeCell(field);
  let end = pos;
  while (bytes[end] !== plainSeparator && bytes[end] > CR) end++;
  if (end > pos && bytes[end - 1] === SPACE) return takeCell(field);
  if (bytes[end] !== plainSeparator && !endsLine(bytes[end])) return takeCell(field);
  const text = decodeShort(end - pos, field);
  finishCell(end);
  return text;
}
