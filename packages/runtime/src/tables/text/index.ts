// What the text of a table means, with no use of the reader. `inputln infer` judges a file by the
// same rules. Only functions are exported: CommonJS loads this folder apart, at the first call.
export { alignmentOf, type Alignment } from "./alignment.js";
export { dateColumnOf, type DateColumn } from "./dates.js";
export { frameOf, isUnderline, type Frame, type LineKind } from "./frames.js";
export { localeOf, type Locale } from "./locale.js";
export {
  matchColumns,
  nearestColumn,
  normalizeName,
  withoutUnit,
  type ColumnMatch,
  type Members,
} from "./names.js";
export {
  isBare,
  parseDisplayedNumber,
  showsDecimalComma,
  unitAfter,
  type DisplayedNumber,
  type Reading,
} from "./numbers.js";
export type { Refusal } from "./refusal.js";
export { tableNumbers, type TableNumbers } from "./table-numbers.js";
export { namesAmong, runsOf, spanOver, wordsOf, type Span } from "./words.js";
