// Rows differ from other lines in one way: blank ones at the end of input do not count.
import { eachLine } from "../reader/line-iterator.js";
import { hasData, isEof, type Blanks } from "../reader/lines.js";

export function hasRow(accepted: Blanks): boolean {
  return hasData(accepted) && !isEof();
}

/** As `eachLine`, for rows. */
export function eachRow<T>(accepted: Blanks, readRow: () => T): IterableIterator<T> {
  return eachLine(accepted, readRow, hasRow);
}
