// A hot loop like those of scanners.ts, for `Columns` of typed arrays.
import { COMMA, ENDS_FIELD, MINUS, POINT, SPACE, ZERO } from "../ascii.js";
import { reader } from "../reader/state.js";
import { settings } from "../settings.js";
import { crossLineEnd } from "./scanners.js";
import { areDigits, EXACT_DIGITS, POWERS_OF_TEN, sumDigits, ZEROS } from "./swar.js";

export type NumberColumn = ArrayLike<number> & Record<number, number>;

/**
 * Fills the columns from `row` on while they have room and the rows are plain, and returns the row
 * at which it stopped. A value is in its column's range if it is read back unchanged.
 */
export function scanRows(columns: readonly NumberColumn[], row: number): number {
  const { bytes, view } = reader;
  const point = settings.decimalComma ? COMMA : POINT;
  let { pos } = reader;
  let byte = bytes[pos];
  for (const rows = columns[0].length; row < rows; row++) {
    const { line, lineStart } = reader;
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i];
      pos = byte === SPACE ? pos + 1 : crossLineEnd(pos);
      const negative = +(bytes[pos] === MINUS);
      let start = (pos += negative);
      let value = 0;
      for (let four; areDigits((four = view.getInt32(pos, true) ^ ZEROS)); pos += 4) {
        value = value * 10000 + sumDigits(four);
      }
      for (; ((byte = bytes[pos]) - ZERO) >>> 0 < 10; pos++) value = value * 10 + (byte - ZERO);
      if (byte === point && column instanceof Float64Array) {
        const fraction = ++pos;
        for (; ((byte = bytes[pos]) - ZERO) >>> 0 < 10; pos++) value = value * 10 + (byte - ZERO);
        value /= POWERS_OF_TEN[pos - fraction];
        start++;
      }
      column[row] = value *= 1 - 2 * negative;
      if (
        (pos - start - 1) >>> 0 >= EXACT_DIGITS ||
        ENDS_FIELD[byte] === 0 ||
        column[row] !== value
      ) {
        reader.line = line;
        reader.lineStart = lineStart;
        return row;
      }
    }
    reader.pos = pos;
  }
  return row;
}
