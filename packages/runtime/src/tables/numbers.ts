// Numbers as spreadsheets write them: `3,5` unless commas separate the cells, and `12.0` for an
// integer.
import { COMMA, isDigit, MINUS, PLUS, POINT, ZERO } from "../ascii.js";
import type { Field, Read } from "../errors/path.js";
import { patchByte } from "../reader/patches.js";
import { reader } from "../reader/state.js";
import { settings } from "../settings.js";
import { failNumber } from "../values/numeric-text.js";
import { activeTable, readCell } from "./row.js";

/** Flags for `Row.spellings`. A column with both cannot be read safely. */
const HAS_COMMA = 1;
const MAY_GROUP_BY_POINT = 2;

function digitsEnd(at: number, end: number): number {
  while (at < end && isDigit(reader.bytes[at])) at++;
  return at;
}

/** The index of the point or comma in a cell that is a number with one; otherwise -1. */
function findDecimalMark(length: number): number {
  const { bytes, pos } = reader;
  const end = pos + length;
  // A minus may be the three bytes of U+2212.
  const sign = bytes[pos] === MINUS || bytes[pos] === PLUS ? 1 : bytes[pos] === 0xe2 ? 3 : 0;
  const mark = digitsEnd(pos + sign, end);
  if (mark >= end || (bytes[mark] !== COMMA && bytes[mark] !== POINT)) return -1;
  const after = digitsEnd(mark + 1, end);
  const hasExponent = after < end && /^e[+-]?\d+$/i.test(bytes.toString("latin1", after, end));
  return after > mark + 1 && (after === end || hasExponent) ? mark : -1;
}

/** Whether the point or comma at `mark` could also be a thousands separator. */
function mayGroupThousands(mark: number, length: number): boolean {
  const { bytes, pos } = reader;
  if (pos + length !== mark + 4 || digitsEnd(mark + 1, mark + 4) < mark + 4) return false;
  let first = mark;
  while (first > pos && isDigit(bytes[first - 1])) first--;
  return first < mark && mark - first <= 3 && bytes[first] !== ZERO;
}

/** Runs `read` on the next member's cell, with a decimal comma patched into a point. */
export function decimalColumn<T>(read: Read<T>, field?: Field): T {
  const { row } = activeTable;
  const length = row.enterCell();
  const mark = row.commaSeparates || settings.decimalComma ? -1 : findDecimalMark(length);
  if (mark < 0) return readCell(length, read, field);

  const { bytes } = reader;
  const [isComma, isAmbiguous] = [bytes[mark] === COMMA, mayGroupThousands(mark, length)];
  if (isComma && isAmbiguous) failNumber(length, "a number", field);
  const spelling = isComma ? HAS_COMMA : isAmbiguous ? MAY_GROUP_BY_POINT : 0;
  const earlier = row.spellings[row.nextMember - 1];
  if (spelling !== 0 && earlier !== 0 && earlier !== spelling) {
    const hint =
      "This column has decimal commas, and points that may stand between thousands. Remove those, or write all its numbers one way.";
    failNumber(length, "a number that is written as the others are", field, hint);
  }
  row.spellings[row.nextMember - 1] |= spelling;
  if (!isComma) return readCell(length, read, field);
  patchByte(mark, POINT);
  try {
    return readCell(length, read, field);
  } finally {
    patchByte(mark, COMMA);
  }
}

/** Runs `read` on the next member's cell, without a fraction that is all zeros. */
export function integerColumn<T>(read: Read<T>, field?: Field): T {
  const { row } = activeTable;
  const length = row.enterCell();
  const mark = findDecimalMark(length);
  if (mark < 0) return readCell(length, read, field);
  const { bytes, pos } = reader;
  const isPoint = bytes[mark] === POINT || !row.commaSeparates || settings.decimalComma;
  const isWhole =
    isPoint &&
    !mayGroupThousands(mark, length) &&
    bytes.subarray(mark + 1, pos + length).every((byte) => byte === ZERO);
  return readCell(isWhole && mark > pos ? mark - pos : length, read, field);
}
