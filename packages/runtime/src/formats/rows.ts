// `Row`: rows differ from other lines only in that blank ones at the end of input do not count.
import { eachLine } from "../reader/line-iterator.js";
import { endLine, hasData, isEof, type Blanks } from "../reader/lines.js";

export function hasRow(accepted: Blanks): boolean {
  return hasData(accepted) && !isEof();
}

/** As `lines`, for rows. */
export function rows<T>(read: () => T, accepted: Blanks): IterableIterator<T> {
  return eachLine(accepted, () => endLine(read()), hasRow);
}
