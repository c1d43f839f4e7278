// The primitives of the richer formats. They are an entry apart, since they would double what every
// other program loads. As in primitives.ts, each name keeps its signature and its meaning.

export { countLiteral, oneOf } from "./formats/alternatives.js";
export { dateBefore, fieldBeforeMark, numberBeforeMark } from "./formats/patterns/before-blank.js";
export { block } from "./formats/block/index.js";
export { inCell, inOptionalCell, isTextCell, optionalCell } from "./formats/csv/cells.js";
export {
  commented,
  commentedLines,
  commentedToEnd,
  trimmedLine,
  unquoted,
  withComments,
} from "./formats/comments/index.js";
export { csv, holdRecord } from "./formats/csv/record.js";
export {
  atKey,
  checkArray,
  checkAt,
  checkBigint,
  checkBoolean,
  checkChar,
  checkEither,
  checkF64,
  checkInt,
  checkItems,
  checkLiteral,
  checkNumber,
  checkObject,
  checkOnce,
  checkPresent,
  checkString,
  checkValues,
  ownValue,
  type Check,
} from "./formats/json/checks.js";
export { json, jsonOverLines } from "./formats/json/read.js";
export { many } from "./formats/many.js";
export { booleanCell, cell, intCell, numberCell } from "./formats/csv/plain-cells.js";
export { hasRow, rows } from "./formats/rows.js";
export { distinct, distinctWords } from "./formats/list-rules/distinct.js";
export { tree } from "./formats/list-rules/tree.js";
export { search } from "./formats/matches/index.js";
export { takeSentinel, takeSentinelLine, takeSentinelPiece } from "./formats/sentinels.js";
export { choiceBefore, expectTouch, inAlphabet, touching } from "./formats/patterns/touching.js";
export { expectBlanks, findColumns, inLastWidth, inWidth } from "./formats/patterns/widths.js";
export { decimalColumn, integerColumn } from "./tables/numbers.js";
export { booleanColumn, intColumn, numberColumn } from "./tables/plain-columns.js";
export { column, isTextColumn, optionalTextColumn, textColumn } from "./tables/row.js";
export { table } from "./tables/table.js";
export { charsOf, isWordOf, sizedChars, sizedWord, wordOf } from "./values/alphabets.js";
export { calculate } from "./values/arithmetic.js";
export { bigintIn, isBigintIn } from "./values/bigints.js";
export { date, isDate } from "./values/dates.js";
export { digits, isDigits } from "./values/digits.js";
export { decimal, isDecimal } from "./values/fixed-point.js";
export { isRadix, radix } from "./values/radix.js";

export * from "./retired/formats.js";
