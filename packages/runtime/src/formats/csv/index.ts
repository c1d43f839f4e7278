// `Csv`: a `Split` with the quoting of RFC 4180. `$table` builds on its syntax.
export {
  beginCell,
  beginOptionalCell,
  inCell,
  inOptionalCell,
  isTextCell,
  optionalCell,
} from "./cells.js";
export { isStringOnly, takeCellText, unescapeForWindow } from "./content.js";
export { booleanCell, cell, intCell, numberCell } from "./plain-cells.js";
export { csv, holdRecord } from "./record.js";
export { blanksEnd, closingQuote, pieceEnd, withRecordLimit } from "./syntax.js";
